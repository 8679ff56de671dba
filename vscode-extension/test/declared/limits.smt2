; Three readings stay near their goals.
(declare-const heat Int)
(declare-const flow Int)
(declare-const load Int)
(assert (< (ite (< heat 20) (- 20 heat) (- heat 20)) (+ (* 2 heat) 1)))
(assert (< (ite (< flow 35) (- 35 flow) (- flow 35)) (+ (* 2 flow) 1)))
(assert (< (ite (< load 80) (- 80 load) (- load 80)) (+ (* 2 load) 1)))
(check-sat)
