; These sums differ only in their grouping, and that is a difference.
(define-fun big () Float32 ((_ to_fp 8 24) RNE 16777216.0))
(define-fun one () Float32 ((_ to_fp 8 24) RNE 1.0))
(assert (fp.eq (fp.add RNE (fp.add RNE (fp.mul RNE big one) one) (fp.abs one)) big))
(assert (fp.eq (fp.add RNE (fp.abs one) (fp.add RNE one (fp.mul RNE big one))) big))
(assert (fp.leq (fp.add RNE (fp.add RNE (fp.mul RNE one big) one) (fp.abs one)) big))
(assert (fp.gt (fp.add RNE (fp.mul RNE big one) (fp.add RNE one (fp.abs one))) big))
(check-sat)
