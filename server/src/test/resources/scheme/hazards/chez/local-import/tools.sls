(library (tools) (export step) (import (rnrs)) (define (step n) 'imported))
