# millwright check: fail
# Two sections of each part, read two ways across. The pin is still oversize at one end.
kind: fit
name: Idler pin and its bore
diameter: 30
fit: H7/g6
measured:
  hole: [[30.008, 30.010], [30.009, 30.012]]
  shaft: [[29.991, 29.990], [29.997, 29.996]]
