format: 1
kind: gear-pair
name: KAMAZ-5320 constant-mesh pair
module: 3.5
teeth: [29, 54]
face_width: 40
centre_distance: 160
stresses:
  contact: 758.3
  contact_allowed: 874
  bending: 185.5
  bending_allowed: 365.7
