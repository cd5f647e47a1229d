format: 1
kind: fit
name: Pump spindle in a plain bearing
diameter: 25
required_clearance: {min: 20, max: 80}
