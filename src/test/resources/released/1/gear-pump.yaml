format: 1
kind: gear-pump
name: Oil pump for a 3.0 L petrol engine
engine_displacement: 3.0 L
