(define-module (front) #:use-module (back) #:re-export ((second . other)))
(module-use! (module-public-interface (current-module)) (resolve-interface '(back) #:select '(inner)))
