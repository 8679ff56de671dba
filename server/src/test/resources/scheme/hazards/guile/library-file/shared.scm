;; Loaded first, so nothing here can use a record or syntax that another file brings.
