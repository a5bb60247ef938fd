# The fields of all GWB ranges. A size's variants are its data sheet's columns, and theirs are the length designs.
format: 1
family: gwb
title: GWB industrial driveshafts
maker: GWB
method: gwb
applications: [industrial, vehicle]

fields:
  functional_limit: {unit: kNm, says: "T_CS, the functional limit torque."}
  reversing_fatigue: {unit: kNm, says: "T_DW, the reversing fatigue torque."}
  plates_weaken: {unit: flag, says: Welded-on balancing plates lower its fatigue torque.}
  capacity_factor: {unit: ratio, says: "L_c, the bearing capacity factor in the life formula."}
  flange_diameter: {unit: mm, says: "A, the flange's outside diameter."}
  swing_diameter: {unit: mm, says: "The diameter of the turning joint; GWB's K."}
  flange_offset: {unit: mm, says: "M, from the flange's face to the joint's centre."}
  spline_diameter: {unit: mm, says: The nominal diameter of the slip spline W.}
  spline_coating:
    unit: text
    says: Plastic, or steel where the spline has only a lubricating varnish.
    choices: [plastic, steel]
    source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Survey of GWB driveshaft series
  bolt_circle: {unit: mm, says: "B, the diameter of the flange's bolt circle."}
  bolt_holes: {unit: ratio, says: "I, the number of holes in a flange."}
  bolt_hole: {unit: mm, says: "H, the diameter of a flange hole."}
  spigot: {unit: mm, says: "C, the diameter that centres the flange."}
  flange_connection: {unit: text, says: How the standard flange passes the torque on., choices: [friction, face key, Hirth serration]}
  design: {unit: text, says: "The number of the length design, such as 0.01."}
  tubular: {unit: flag, says: Made in any length above the shortest.}
  has_slip: {unit: flag, says: Has length compensation.}
  shortest: {unit: mm, says: "L_z min or L_f min, the shortest length from flange to flange, compressed."}
  longest_compressed: {unit: mm, says: "L_z max, the longest compressed length of a design that is not tubular."}
  slip: {unit: mm, says: "L_a, the length compensation at the shortest length."}
  slip_at_longest: {unit: mm, says: "L_a max, the length compensation at the longest compressed length."}
  weight: {unit: kg, says: "G, the shaft's mass at its shortest length."}
  tube_weight: {unit: kg/m, says: "G_R, the tube's mass per length."}
  inertia: {unit: kg m2, says: "J_m, the shaft's inertia at its shortest length."}
  tube_inertia: {unit: kg m2/m, says: "The standard tube's inertia per length; GWB's J_mR."}
  stiffness: {unit: Nm/rad, says: "C, the torsional stiffness of the shaft without its tube."}
  tube_stiffness: {unit: Nm m/rad, says: "C_R, the torsional stiffness of 1000 mm of tube."}
