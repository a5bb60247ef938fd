format: 1

tables:
  hirth-serration:
    title: Hirth-serrated flange connections
    source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet Flange connection with serration
    note: Flank angle 40°. Bolts are grade 10.9; fewer may be used only by agreement with the maker.
    columns: [Outside diameter D (mm), Inside diameter d (mm), Teeth, Bolt circle B (mm), Bolts]
    rows:
      - [225, 180, 48, 200, 8 x M12]
      - [250, 200, 48, 225, 8 x M14]
      - [285, 225, 60, 255, 10 x M14]
      - [315, 250, 60, 280, 10 x M16]
      - [350, 280, 72, 315, 12 x M16]
      - [390, 315, 72, 350, 12 x M18]
      - [435, 345, 96, 395, 16 x M18]
      - [480, 370, 96, 445, 16 x M20]
      - [550, 440, 96, 510, 16 x M22]
      - [600, 480, 120, 555, 20 x M24]
      - [650, 520, 120, 605, 20 x M24]
      - [700, 570, 120, 655, 24 x M24]
      - [750, 600, 144, 695, 24 x M30]
      - [800, 650, 144, 745, 24 x M30]
      - [850, 680, 144, 785, 24 x M36]
      - [900, 710, 144, 835, 24 x M36]
      - [950, 760, 144, 885, 24 x M36]
      - [1000, 800, 180, 925, 20 x M42 x 3]
      - [1050, 840, 180, 975, 20 x M42 x 3]
      - [1100, 880, 180, 1025, 20 x M42 x 3]
      - [1150, 925, 180, 1065, 20 x M48 x 3]
      - [1200, 960, 180, 1115, 20 x M48 x 3]

  klingelnberg-serration:
    title: Klingelnberg-serrated flange connections
    source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet Flange connection with serration
    note: Flank angle 25°. Bolts are grade 10.9.
    columns: [Outside diameter D (mm), Inside diameter d (mm), Teeth, Bolt circle B (mm), Bolts]
    rows:
      - [95, 65, 16, 84, 4 x M8]
      - [115, 80, 24, 101.5, 4 x M10]
      - [145, 110, 24, 130, 4 x M12]
      - [175, 140, 32, 155.5, 4 x M16]
      - [215, 175, 48, 196, 4 x M16]
      - [240, 195, 48, 218, 4 x M18]
      - [275, 220, 48, 245, 4 x M20]
      - [305, 245, 48, 280, 4 x M20]
      - [340, 280, 72, 310, 4 x M22]
      - [380, 315, 72, 345, 6 x M24]
      - [425, 355, 96, 385, 6 x M27]
      - [465, 390, 96, 425, 8 x M30]
      - [535, 455, 96, 492, 8 x M30]

  face-keys:
    title: Face key flange connections
    source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheets Face key connection series 687/688/587/390 and series 392/393
    note: "Standard on series 392/393, made on request on the others. Merged cells are repeated in each row."
    columns: [Shaft size, Flange A (mm), Holes x diameter (mm), Key X e9 (mm), Key Y (mm)]
    rows:
      - [687/688.35, 150, 8 x 13, 20, 4.0]
      - [687/688.40, 150, 8 x 13, 20, 4.0]
      - [687/688.45, 180, 8 x 15, 25, 4.5]
      - [687/688.55, 180, 10 x 17, 25, 4.5]
      - [687/688.65, 180, 10 x 17, 25, 4.5]
      - [587.50, 225, 8 x 17, 32, 5.5]
      - [587.55, 250, 8 x 19, 40, 7.0]
      - [587.60, 285, 8 x 21, 45, 8.0]
      - [390.60, 285, 8 x 21, 45, 8.0]
      - [390.65, 315, 8 x 23, 45, 8.0]
      - [390.70, 350, 10 x 23, 50, 9.0]
      - [390.75, 390, 10 x 25, 50, 9.0]
      - [390.80, 435, 10 x 28, 63, 12.0]
      - [392.50, 225, 8 x 17, 32, 9]
      - [392.55, 250, 8 x 19, 40, 12.5]
      - [392.60, 285, 8 x 21, 40, 15]
      - [392.65, 315, 10 x 23, 40, 15]
      - [392.70, 350, 10 x 23, 50, 16]
      - [393.75, 390, 10 x 25, 70, 18]
      - [393.80, 435, 16 x 28, 80, 20]
      - [393.85, 480, 16 x 31, 90, 22.5]
      - [393.90, 550, 16 x 31, 100, 22.5]

  companion-flanges:
    title: Standard companion flanges
    source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet Standard companion flanges
    note: >-
      Steel C45, hardened and tempered, with a cylindrical bore and keyway. Merged cells are read by the data sheets' flanges. The 225 mm flange's
      diameter and largest hub are lost in the text, and its holes for 587.50 are printed as 8 x 18.1 against the data sheet's 8 x 16.1.
    columns: [Shaft sizes, Flange A (mm), Holes x diameter (mm), Largest hub D (mm)]
    rows:
      - ["687/688.15, 687/688.20", 100, 6 x 8.25, 69.5]
      - ["687/688.15, 687/688.20, 687/688.25, 687/688.30", 120, 8 x 10.25, 84]
      - ["687/688.25, 687/688.30", 150, 8 x 12.25, 110.3]
      - ["687/688.35, 687/688.40", 150, 8 x 12.1, 110.3]
      - ["687/688.35, 687/688.40, 687/688.45", 180, 8 x 14.1, 132.5]
      - ["687/688.55, 687/688.65", 180, 10 x 16.1, 132.5]
      - ["687/688.45, 687/688.55, 687/688.65", 225, 8 x 16.1, ""]
      - [587.50, 225, 8 x 16.1, ""]
      - ["587.50, 587.55", 250, 8 x 18.1, 189]
      - ["587.60, 390.60", 285, 8 x 20.1, 213]
      - [390.65, 315, 8 x 22.1, 247]
      - [390.70, 350, 10 x 22.1, 277]
      - [390.75, 390, 10 x 24.1, 308]
      - [390.80, 435, 10 x 27.1, 342]

  cross-kits:
    title: Journal cross assemblies (unit packs, design 7.06)
    source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet Journal cross assemblies
    note: "Sold only complete, and ordered by shaft size. Series 292 has the dimensions of 392/393. Those for 492 and 498 are made on request."
    columns: [Shaft size, Diameter A (mm), B (mm), B1 (mm)]
    rows:
      - [473.10, 15, 41, ""]
      - [473.20, 19, 49.2, ""]
      - [473.30, 22, 59, ""]
      - [287.00, 26, 69.8, ""]
      - [287.10, 30, 81.8, ""]
      - [287.20, 35, 96.8, ""]
      - [587.10, 35, 96.8, ""]
      - [587.15, 42, 104.5, ""]
      - [587.20, 48, 116.5, ""]
      - [587.30, 52, 133, ""]
      - [587.35/36, 57, 144, ""]
      - [587.42, 57, 152.06, ""]
      - [587.48, 65, 172, ""]
      - [587.50, 72, 185, ""]
      - [587.55, 74, 217, ""]
      - [587.60, 83, 231.4, ""]
      - [687/688.15, 27.0, 74.5, ""]
      - [687/688.20, 30.2, 81.8, ""]
      - [687/688.25, 34.9, 92.0, ""]
      - [687/688.30, 34.9, 106.4, ""]
      - [687/688.35, 42.0, 119.4, ""]
      - [687/688.40, 47.6, 135.17, ""]
      - [687/688.45, 52.0, 147.2, ""]
      - [687/688.55, 57.0, 152.0, ""]
      - [687/688.65, 65.0, 172.0, ""]
      - [190.50, 65, 220, 143]
      - [190.55, 74, 244, 154]
      - [190.60, 83, 280, 175]
      - [190.65, 95, 308, 190]
      - [190.70, 110, 340, 210]
      - [190.75, 120, 379, 235]
      - [190.80, 130, 425, 262]
      - [390.60, 83, 235.8, 129]
      - [390.65, 95, 258.8, 139]
      - [390.70, 110, 293.4, 160]
      - [390.75, 120, 325.2, 176]
      - [390.80, 130, 363.2, 196]
      - [392.50, 74, 222, 129]
      - [392.55, 83, 246, 139]
      - [392.60, 95, 279.6, 160]
      - [392.65, 110, 309.6, 176]
      - [392.70, 120, 343.4, 196]
      - [393.75, 130, 383.4, 216]
      - [393.80, 154, 430, 250]
      - [393.85, 170, 464, 276]
      - [393.90, 195, 530, 315]

  quick-release-330:
    title: Quick release couplings, series 330
    source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 330 Quick release couplings
    note: >-
      Spiral serration, for higher speeds. Model 001 has a face key. The printed columns are merged, so the shaft sizes are matched by flange and
      bolt circle, for the maker to confirm. Studs are DIN 938, with self-locking nuts DIN 980. A shaft must be shorter by the length of a
      coupling that is added to it. The joint drops when the coupling is released.
    columns: [Size, Model, Shaft sizes, A (mm), B (mm), C (mm), C_k (mm), Release travel D (mm), F (mm), F_k (mm), Length G (mm), Studs, Stud size,
              Thread depth L (mm), Mass (kg), Nut torque (Nm), Extension, Spindle torque (Nm)]
    rows:
      - [330.10, 000, 687/688.15, 100, 84, 57, 57, 20, 2.5, 2.3-0.2, 76, 6, M8 x 18, 10, 4.7, 35, "2,365/13 M", 30]
      - [330.20, 003, "687/688.20, 687/688.25, 687/688.30", 130, 101.5, 75, 75, 38, 2.5, 2.3-0.15, 100, 8, M10 x 22, 11, 7.5, 69, "2,365/17 M", 45]
      - [330.30, 003, "687/688.30, 687/688.40", 150, 130, 90, 90, 40, 3.5, 2.3-0.2, 100, 8, M12 x 25, 14, 10.6, 120, "2,365/19 M", 80]
      - [330.40, 003, "687/688.40, 687/688.45", 180, 155.5, 110, 110, 40, 4, 2.3-0.15, 112, 8, M14 x 28, 20, 16.4, 190, 22 M, 100]
      - [330.50, 000, "687/688.45, 687/688.55, 587.50", 225, 196, 140, 140, 45, 5, 4-0.2, 144, 8, M16 x 35, 18, 34, 295, 24 R, 190]
      - [330.50, 001, 392.50, 225, 196, 105, 105, 45, 5, 4-0.2, 144, 8, M16 x 40, 18, 36, 295, 24 R, 190]
      - [330.55, 000, "587.50, 587.55", 250, 218, 140, 140, 45, 6, 5-0.2, 148, 8, M18 x 40, 21, 40, 405, 27 R, 220]
      - [330.55, 001, 392.55, 250, 218, 105, 105, 45, 6, 5-0.2, 162, 8, M18 x 45, 21, 49, 405, 27 R, 220]

  quick-release-230:
    title: Quick release couplings, series 230
    source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 230 Quick release couplings
    note: >-
      Trapezoidal serration, for up to 1000 rpm. Model 001 has a face key. The 950 Nm spindle torque takes a fourfold multiplier with the wrench
      set to 238 Nm. Studs are DIN 938, with self-locking nuts DIN 980. A shaft must be shorter by the length of a coupling that is added to it.
      The joint drops when the coupling is released.
    columns: [Size, Model, Shaft sizes, A (mm), B (mm), C (mm), C_k (mm), Release travel D (mm), F (mm), F_k (mm), Length G (mm), Studs, Stud size,
              Thread depth L (mm), Mass (kg), Nut torque (Nm), Extension, Spindle torque (Nm), Socket (mm)]
    rows:
      - [230.60, 000, 390.60, 285, 245, 175, 175, 64, 7, 6-0.2, 160, 8, M20 x 55, 23, 66, 580, 30 R, 290, 22]
      - [230.60, 001, 392.60, 285, 245, 125, 125, 64, 7, 6-0.5, 174, 8, M20 x 55, 23, 71, 580, 30 R, 290, 22]
      - [230.65, 000, 390.65, 315, 280, 175, 175, 66, 7, 6-0.2, 172, 8, M22 x 50, 25, 83, 780, 32 R, 400, 27]
      - [230.65, 001, 392.65, 315, 280, 130, 130, 66, 8, 7-0.5, 192, 10, M22 x 60, 25, 95, 780, 32 R, 400, 27]
      - [230.70, 000, 390.70, 350, 310, 220, 220, 72, 8, 7-0.3, 184, 10, M22 x 50, 25, 110, 780, 32 R, 550, 27]
      - [230.70, 001, 392.70, 350, 310, 155, 155, 72, 8, 7-0.5, 204, 10, M22 x 60, 25, 120, 780, 32 R, 550, 27]
      - [230.75, 000, 390.75, 390, 345, 250, 250, 82, 8, 7-0.2, 196, 10, M24 x 55, 27, 143, 1000, 36 R, 680, 32]
      - [230.75, 001, 393.75, 390, 345, 170, 170, 82, 8, 7-0.5, 220, 10, M24 x 70, 27, 150, 1000, 36 R, 680, 32]
      - [230.80, 000, 390.80, 435, 385, 280, 280, 92, 10, 9-0.5, 226, 10, M27 x 65, 30, 210, 1500, 41 R, 950, 36]
      - [230.80, 001, 393.80, 435, 385, 190, 190, 92, 10, 9-0.5, 246, 16, M27 x 75, 30, 230, 1500, 41 R, 950, 36]

  balance-grades:
    title: Balance quality grades
    source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Technical instructions for application (after DIN ISO 1940 part 1)
    note: >-
      The grade is the centre of gravity's offset times the angular speed, in mm/s. The maker balances to G 16; a customer's own test is judged
      against G 32.
    columns: [Grade, Typical rotors]
    rows:
      - [G 40, "Ordinary driveshafts, road wheels, vehicle crank drives"]
      - [G 16, "Driveshafts with special demands, crusher and farm machine parts"]
      - [G 6.3, "Fans, flywheels, pump impellers, paper machine rolls"]
      - [G 2.5, "Turbines, turbo-compressors, machine tool drives"]
