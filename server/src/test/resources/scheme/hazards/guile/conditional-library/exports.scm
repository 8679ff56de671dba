(export two)
