(define-library (whole) (export small large) (import (scheme base)) (include "part.scm"))
