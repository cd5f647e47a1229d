# millwright advise: pass
kind: fit
name: New bush for a worn bore
diameter: 26.3
required_interference: {min: 9, max: 44}
measured: {hole: [26.312, 26.316, 26.314]}
