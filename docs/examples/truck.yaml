# A tipper whose axle is too far back for one shaft. The solver places the centre bearing.
name: Tipper, 5.2 m wheelbase
application: truck
families: [spicer-life]
truck:
  service: on-highway
  net_torque: 1450 lb-ft
  transmission: manual
  gears: [12.69, 9.29, 1.0, 0.73]
  engine_speed: 2100 rpm
  axle_ratio: 4.11
  axle_capacity: 23000 lb
  rolling_radius: 19.6 in
layout:
  slip: outboard
  slip_travel: 110 mm
  driver: {slope: 3.5 down}
  driven: {x: 3000 mm, y: 30 mm, z: -250 mm, slope: 3 down}
  positions:
    laden: {z: -215 mm, slope: 2.6 down}
