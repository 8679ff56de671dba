; A lift serves four floors. Can it ever move with its door open? Five steps are unrolled.
; Try: refrain learn samples/smt-lib --diff
(set-logic QF_LIA)

(declare-const floor0 Int)
(declare-const open0 Bool)
(declare-const call0 Int)
(declare-const floor1 Int)
(declare-const open1 Bool)
(declare-const call1 Int)
(declare-const floor2 Int)
(declare-const open2 Bool)
(declare-const call2 Int)
(declare-const floor3 Int)
(declare-const open3 Bool)
(declare-const call3 Int)
(declare-const floor4 Int)
(declare-const open4 Bool)
(declare-const call4 Int)
(declare-const floor5 Int)
(declare-const open5 Bool)
(declare-const call5 Int)

(assert (and (= floor0 1) (not open0)))

; step 1
(assert (and (and (>= call0 1) (<= call0 4))
             (= open1 (= floor0 call0))
             (= floor1 (ite (or open0 (= floor0 call0))
                            floor0
                            (ite (< floor0 call0) (+ floor0 1) (- floor0 1))))))

; step 2
(assert (and (and (<= call1 4) (>= call1 1))
             (= open2 (= floor1 call1))
             (= floor2 (ite (or open1 (= floor1 call1))
                            floor1
                            (ite (< floor1 call1) (+ floor1 1) (- floor1 1))))))

; step 3
(assert (and (and (>= call2 1) (<= call2 4))
             (= open3 (= floor2 call2))
             (= floor3 (ite (or open2 (= floor2 call2))
                            floor2
                            (ite (< floor2 call2) (+ floor2 1) (- floor2 1))))))

; step 4
(assert (and (and (<= call3 4) (>= call3 1))
             (= open4 (= floor3 call3))
             (= floor4 (ite (or open3 (= floor3 call3))
                            floor3
                            (ite (< floor3 call3) (+ floor3 1) (- floor3 1))))))

; step 5
(assert (and (and (>= call4 1) (<= call4 4))
             (= open5 (= floor4 call4))
             (= floor5 (ite (or open4 (= floor4 call4))
                            floor4
                            (ite (< floor4 call4) (+ floor4 1) (- floor4 1))))))

(assert (or (and (or open0 open1) (distinct floor0 floor1))
            (and (or open1 open2) (distinct floor1 floor2))
            (and (or open2 open3) (distinct floor2 floor3))
            (and (or open3 open4) (distinct floor3 floor4))
            (and (or open4 open5) (distinct floor4 floor5))))
(check-sat)
