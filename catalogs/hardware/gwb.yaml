# A size's first style is the flange that it comes with: the standard flange, the face key on 392/393, the Hirth serration on 492 and 498.
# No part numbers are published except the couplings' sizes and models. No torque rating is published for a coupling.
format: 1

hardware:
  - source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet Journal cross assemblies
    items:
      - {series: [687/688.15], item: Journal cross assembly, note: "Unit pack, design 7.06: A 27.0 mm, B 74.5 mm. Order by shaft size."}
      - {series: [687/688.20], item: Journal cross assembly, note: "Unit pack, design 7.06: A 30.2 mm, B 81.8 mm. Order by shaft size."}
      - {series: [687/688.25], item: Journal cross assembly, note: "Unit pack, design 7.06: A 34.9 mm, B 92.0 mm. Order by shaft size."}
      - {series: [687/688.30], item: Journal cross assembly, note: "Unit pack, design 7.06: A 34.9 mm, B 106.4 mm. Order by shaft size."}
      - {series: [687/688.35], item: Journal cross assembly, note: "Unit pack, design 7.06: A 42.0 mm, B 119.4 mm. Order by shaft size."}
      - {series: [687/688.40], item: Journal cross assembly, note: "Unit pack, design 7.06: A 47.6 mm, B 135.17 mm. Order by shaft size."}
      - {series: [687/688.45], item: Journal cross assembly, note: "Unit pack, design 7.06: A 52.0 mm, B 147.2 mm. Order by shaft size."}
      - {series: [687/688.55], item: Journal cross assembly, note: "Unit pack, design 7.06: A 57.0 mm, B 152.0 mm. Order by shaft size."}
      - {series: [687/688.65], item: Journal cross assembly, note: "Unit pack, design 7.06: A 65.0 mm, B 172.0 mm. Order by shaft size."}
      - {series: [587.50], item: Journal cross assembly, note: "Unit pack, design 7.06: A 72 mm, B 185 mm. Order by shaft size."}
      - {series: [587.55], item: Journal cross assembly, note: "Unit pack, design 7.06: A 74 mm, B 217 mm. Order by shaft size."}
      - {series: [587.60], item: Journal cross assembly, note: "Unit pack, design 7.06: A 83 mm, B 231.4 mm. Order by shaft size."}
      - {series: [190.55], item: Journal cross assembly, note: "Unit pack, design 7.06: A 74 mm, B 244 mm, B1 154 mm. Order by shaft size."}
      - {series: [190.60], item: Journal cross assembly, note: "Unit pack, design 7.06: A 83 mm, B 280 mm, B1 175 mm. Order by shaft size."}
      - {series: [190.65], item: Journal cross assembly, note: "Unit pack, design 7.06: A 95 mm, B 308 mm, B1 190 mm. Order by shaft size."}
      - {series: [190.70], item: Journal cross assembly, note: "Unit pack, design 7.06: A 110 mm, B 340 mm, B1 210 mm. Order by shaft size."}
      - {series: [390.60], item: Journal cross assembly, note: "Unit pack, design 7.06: A 83 mm, B 235.8 mm, B1 129 mm. Order by shaft size."}
      - {series: [390.65], item: Journal cross assembly, note: "Unit pack, design 7.06: A 95 mm, B 258.8 mm, B1 139 mm. Order by shaft size."}
      - {series: [390.70], item: Journal cross assembly, note: "Unit pack, design 7.06: A 110 mm, B 293.4 mm, B1 160 mm. Order by shaft size."}
      - {series: [390.75], item: Journal cross assembly, note: "Unit pack, design 7.06: A 120 mm, B 325.2 mm, B1 176 mm. Order by shaft size."}
      - {series: [390.80], item: Journal cross assembly, note: "Unit pack, design 7.06: A 130 mm, B 363.2 mm, B1 196 mm. Order by shaft size."}
      - {series: [392.50], item: Journal cross assembly, note: "Unit pack, design 7.06: A 74 mm, B 222 mm, B1 129 mm. Order by shaft size."}
      - {series: [392.55], item: Journal cross assembly, note: "Unit pack, design 7.06: A 83 mm, B 246 mm, B1 139 mm. Order by shaft size."}
      - {series: [392.60], item: Journal cross assembly, note: "Unit pack, design 7.06: A 95 mm, B 279.6 mm, B1 160 mm. Order by shaft size."}
      - {series: [392.65], item: Journal cross assembly, note: "Unit pack, design 7.06: A 110 mm, B 309.6 mm, B1 176 mm. Order by shaft size."}
      - {series: [392.70], item: Journal cross assembly, note: "Unit pack, design 7.06: A 120 mm, B 343.4 mm, B1 196 mm. Order by shaft size."}
      - {series: [393.75], item: Journal cross assembly, note: "Unit pack, design 7.06: A 130 mm, B 383.4 mm, B1 216 mm. Order by shaft size."}
      - {series: [393.80], item: Journal cross assembly, note: "Unit pack, design 7.06: A 154 mm, B 430 mm, B1 250 mm. Order by shaft size."}
      - {series: [393.85], item: Journal cross assembly, note: "Unit pack, design 7.06: A 170 mm, B 464 mm, B1 276 mm. Order by shaft size."}
      - {series: [393.90], item: Journal cross assembly, note: "Unit pack, design 7.06: A 195 mm, B 530 mm, B1 315 mm. Order by shaft size."}
      - {series: [492.60, 492.65, 492.70, 492.75, 492.80, 492.85, 492.90], item: Journal cross assembly,
         note: "Unit pack, on request. No dimensions are published."}
      - {series: [498.00, 498.05, 498.10, 498.15, 498.20, 498.25, 498.30, 498.35, 498.40, 498.45, 498.50, 498.55, 498.60], item: Journal cross assembly,
         note: "Unit pack, on request. No dimensions are published."}

  - source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet Standard companion flanges
    style: standard flange
    items:
      - {series: [687/688.15, 687/688.20], item: Companion flange 100 mm, needs: {flange_diameter: 100}, note: 6 holes of 8.25 mm; hub up to 69.5 mm.}
      - {series: [687/688.15, 687/688.20, 687/688.25, 687/688.30], item: Companion flange 120 mm, needs: {flange_diameter: 120},
         note: 8 holes of 10.25 mm; hub up to 84 mm.}
      - {series: [687/688.25, 687/688.30], item: Companion flange 150 mm, needs: {flange_diameter: 150}, note: 8 holes of 12.25 mm; hub up to 110.3 mm.}
      - {series: [687/688.35, 687/688.40], item: Companion flange 150 mm, needs: {flange_diameter: 150},
         note: 8 holes of 12.1 mm; hub up to 110.3 mm. The table's merged cells are read by the data sheets' flanges.}
      - {series: [687/688.35, 687/688.40, 687/688.45], item: Companion flange 180 mm, needs: {flange_diameter: 180},
         note: 8 holes of 14.1 mm; hub up to 132.5 mm. The table's merged cells are read by the data sheets' flanges.}
      - {series: [687/688.55, 687/688.65], item: Companion flange 180 mm, needs: {flange_diameter: 180}, note: 10 holes of 16.1 mm; hub up to 132.5 mm.}
      - {series: [687/688.45, 687/688.55, 687/688.65], item: Companion flange 225 mm, needs: {flange_diameter: 225},
         note: 8 holes of 16.1 mm. The diameter is the data sheet's; the largest hub is lost in the text.}
      - {series: [587.50], item: Companion flange 225 mm, needs: {flange_diameter: 225},
         note: 8 holes of 16.1 mm. Diameter and holes are the data sheet's (this table prints 8 x 18.1); the largest hub is lost in the text.}
      - {series: [587.50, 587.55], item: Companion flange 250 mm, needs: {flange_diameter: 250}, note: 8 holes of 18.1 mm; hub up to 189 mm.}
      - {series: [587.60, 390.60], item: Companion flange 285 mm, needs: {flange_diameter: 285}, note: 8 holes of 20.1 mm; hub up to 213 mm.}
      - {series: [390.65], item: Companion flange 315 mm, needs: {flange_diameter: 315}, note: 8 holes of 22.1 mm; hub up to 247 mm.}
      - {series: [390.70], item: Companion flange 350 mm, needs: {flange_diameter: 350}, note: 10 holes of 22.1 mm; hub up to 277 mm.}
      - {series: [390.75], item: Companion flange 390 mm, needs: {flange_diameter: 390}, note: 10 holes of 24.1 mm; hub up to 308 mm.}
      - {series: [390.80], item: Companion flange 435 mm, needs: {flange_diameter: 435}, note: 10 holes of 27.1 mm; hub up to 342 mm.}

  - source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheets series 587 and series 587/190 Super short designs
    style: standard flange
    items:
      - {series: [587.55], item: Companion flange 285 mm, needs: {flange_diameter: 285}, note: 8 holes of 20.1 mm. Not among the standard companion flanges.}
      - {series: [587.50], item: Companion flange 275 mm, needs: {flange_diameter: 275}, note: 10 holes of 14.1 mm. Not among the standard companion flanges.}
      - {series: [190.55], item: Companion flange 305 mm, needs: {flange_diameter: 305}, note: 10 holes of 16.1 mm. Not among the standard companion flanges.}
      - {series: [190.60], item: Companion flange 348 mm, needs: {flange_diameter: 348}, note: 10 holes of 18.1 mm. Not among the standard companion flanges.}
      - {series: [190.65], item: Companion flange 360 mm, needs: {flange_diameter: 360}, note: 10 holes of 18.1 mm. Not among the standard companion flanges.}
      - {series: [190.70], item: Companion flange 405 mm, needs: {flange_diameter: 405}, note: 10 holes of 20.1 mm. Not among the standard companion flanges.}

  - source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 392/393
    style: face key
    items:
      - {series: [392.50], item: Face key flange connection 225 mm, needs: {flange_diameter: 225}, note: "8 holes of 17 mm; key X 32 mm (e9), Y 9 mm."}
      - {series: [392.55], item: Face key flange connection 250 mm, needs: {flange_diameter: 250}, note: "8 holes of 19 mm; key X 40 mm (e9), Y 12.5 mm."}
      - {series: [392.60], item: Face key flange connection 285 mm, needs: {flange_diameter: 285}, note: "8 holes of 21 mm; key X 40 mm (e9), Y 15 mm."}
      - {series: [392.65], item: Face key flange connection 315 mm, needs: {flange_diameter: 315}, note: "10 holes of 23 mm; key X 40 mm (e9), Y 15 mm."}
      - {series: [392.70], item: Face key flange connection 350 mm, needs: {flange_diameter: 350}, note: "10 holes of 23 mm; key X 50 mm (e9), Y 16 mm."}
      - {series: [393.75], item: Face key flange connection 390 mm, needs: {flange_diameter: 390}, note: "10 holes of 25 mm; key X 70 mm (e9), Y 18 mm."}
      - {series: [393.80], item: Face key flange connection 435 mm, needs: {flange_diameter: 435}, note: "16 holes of 28 mm; key X 80 mm (e9), Y 20 mm."}
      - {series: [393.85], item: Face key flange connection 480 mm, needs: {flange_diameter: 480}, note: "16 holes of 31 mm; key X 90 mm (e9), Y 22.5 mm."}
      - {series: [393.90], item: Face key flange connection 550 mm, needs: {flange_diameter: 550}, note: "16 holes of 31 mm; key X 100 mm (e9), Y 22.5 mm."}

  - source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet Flange connection with serration
    style: Hirth serration
    items:
      - {series: [492.60], item: Hirth-serrated flange connection 285 mm, note: "60 teeth; bolts 10 x M14, grade 10.9, on 255 mm."}
      - {series: [492.65], item: Hirth-serrated flange connection 315 mm, note: "60 teeth; bolts 10 x M16, grade 10.9, on 280 mm."}
      - {series: [492.70], item: Hirth-serrated flange connection 350 mm, note: "72 teeth; bolts 12 x M16, grade 10.9, on 315 mm."}
      - {series: [492.75], item: Hirth-serrated flange connection 390 mm, note: "72 teeth; bolts 12 x M18, grade 10.9, on 350 mm."}
      - {series: [492.80], item: Hirth-serrated flange connection 435 mm, note: "96 teeth; bolts 16 x M18, grade 10.9, on 395 mm."}
      - {series: [492.85], item: Hirth-serrated flange connection 480 mm, note: "96 teeth; bolts 16 x M20, grade 10.9, on 445 mm."}
      - {series: [492.90], item: Hirth-serrated flange connection 550 mm, note: "96 teeth; bolts 16 x M22, grade 10.9, on 510 mm."}
      - {series: [498.00], item: Hirth-serrated flange connection 600 mm, note: "120 teeth; bolts 20 x M24, grade 10.9, on 555 mm."}
      - {series: [498.05], item: Hirth-serrated flange connection 650 mm, note: "120 teeth; bolts 20 x M24, grade 10.9, on 605 mm."}
      - {series: [498.10], item: Hirth-serrated flange connection 700 mm, note: "120 teeth; bolts 24 x M24, grade 10.9, on 655 mm."}
      - {series: [498.15], item: Hirth-serrated flange connection 750 mm, note: "144 teeth; bolts 24 x M30, grade 10.9, on 695 mm."}
      - {series: [498.20], item: Hirth-serrated flange connection 800 mm, note: "144 teeth; bolts 24 x M30, grade 10.9, on 745 mm."}
      - {series: [498.25], item: Hirth-serrated flange connection 850 mm, note: "144 teeth; bolts 24 x M36, grade 10.9, on 785 mm."}
      - {series: [498.30], item: Hirth-serrated flange connection 900 mm, note: "144 teeth; bolts 24 x M36, grade 10.9, on 835 mm."}
      - {series: [498.35], item: Hirth-serrated flange connection 950 mm, note: "144 teeth; bolts 24 x M36, grade 10.9, on 885 mm."}
      - {series: [498.40], item: Hirth-serrated flange connection 1000 mm, note: "180 teeth; bolts 20 x M42 x 3, grade 10.9, on 925 mm."}
      - {series: [498.45], item: Hirth-serrated flange connection 1050 mm, note: "180 teeth; bolts 20 x M42 x 3, grade 10.9, on 975 mm."}
      - {series: [498.50], item: Hirth-serrated flange connection 1100 mm, note: "180 teeth; bolts 20 x M42 x 3, grade 10.9, on 1025 mm."}
      - {series: [498.55], item: Hirth-serrated flange connection 1150 mm, note: "180 teeth; bolts 20 x M48 x 3, grade 10.9, on 1065 mm."}
      - {series: [498.60], item: Hirth-serrated flange connection 1200 mm, note: "180 teeth; bolts 20 x M48 x 3, grade 10.9, on 1115 mm."}

  - source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 330 Quick release couplings
    style: quick release
    items:
      - {series: [687/688.15], item: Quick release coupling, part_number: 330.10 model 000, needs: {bolt_circle: 84}, mass: 4.7 kg, length: 76 mm,
         tightening: 35 Nm, note: The torque is for the nuts of 6 studs M8 x 18; tighten the spindle to 30 Nm.}
      - {series: [687/688.20], item: Quick release coupling, part_number: 330.20 model 003, needs: {bolt_circle: 101.5}, mass: 7.5 kg, length: 100 mm,
         tightening: 69 Nm, note: The torque is for the nuts of 8 studs M10 x 22; tighten the spindle to 45 Nm.}
      - {series: [687/688.25, 687/688.30], item: Quick release coupling, part_number: 330.20 model 003, needs: {bolt_circle: 101.5}, mass: 7.5 kg,
         length: 100 mm, tightening: 69 Nm,
         note: "The torque is for the nuts of 8 studs M10 x 22; tighten the spindle to 45 Nm.
           The table's columns are merged: matched by flange and bolt circle, for the maker to confirm."}
      - {series: [687/688.30, 687/688.40], item: Quick release coupling, part_number: 330.30 model 003, needs: {bolt_circle: 130}, mass: 10.6 kg, length: 100 mm,
         tightening: 120 Nm,
         note: "The torque is for the nuts of 8 studs M12 x 25; tighten the spindle to 80 Nm.
           The table's columns are merged: matched by flange and bolt circle, for the maker to confirm."}
      - {series: [687/688.40, 687/688.45], item: Quick release coupling, part_number: 330.40 model 003, needs: {bolt_circle: 155.5}, mass: 16.4 kg,
         length: 112 mm, tightening: 190 Nm,
         note: "The torque is for the nuts of 8 studs M14 x 28; tighten the spindle to 100 Nm.
           The table's columns are merged: matched by flange and bolt circle, for the maker to confirm."}
      - {series: [687/688.45, 687/688.55, 587.50], item: Quick release coupling, part_number: 330.50 model 000, needs: {bolt_circle: 196}, mass: 34 kg,
         length: 144 mm, tightening: 295 Nm,
         note: "The torque is for the nuts of 8 studs M16 x 35; tighten the spindle to 190 Nm.
           The table's columns are merged: matched by flange and bolt circle, for the maker to confirm."}
      - {series: [392.50], item: Quick release coupling, part_number: 330.50 model 001, needs: {bolt_circle: 196}, mass: 36 kg, length: 144 mm,
         tightening: 295 Nm, note: The torque is for the nuts of 8 studs M16 x 40; tighten the spindle to 190 Nm.}
      - {series: [587.55], item: Quick release coupling, part_number: 330.55 model 000, needs: {bolt_circle: 218}, mass: 40 kg, length: 148 mm,
         tightening: 405 Nm, note: The torque is for the nuts of 8 studs M18 x 40; tighten the spindle to 220 Nm.}
      - {series: [587.50], item: Quick release coupling, part_number: 330.55 model 000, needs: {bolt_circle: 218}, mass: 40 kg, length: 148 mm,
         tightening: 405 Nm,
         note: "The torque is for the nuts of 8 studs M18 x 40; tighten the spindle to 220 Nm.
           The table's columns are merged: matched by flange and bolt circle, for the maker to confirm."}
      - {series: [392.55], item: Quick release coupling, part_number: 330.55 model 001, needs: {bolt_circle: 218}, mass: 49 kg, length: 162 mm,
         tightening: 405 Nm, note: The torque is for the nuts of 8 studs M18 x 45; tighten the spindle to 220 Nm.}

  - source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 230 Quick release couplings
    style: quick release
    items:
      - {series: [390.60], item: Quick release coupling, part_number: 230.60 model 000, needs: {bolt_circle: 245}, mass: 66 kg, length: 160 mm,
         tightening: 580 Nm, max_speed: 1000 rpm, note: The torque is for the nuts of 8 studs M20 x 55; tighten the spindle to 290 Nm.}
      - {series: [392.60], item: Quick release coupling, part_number: 230.60 model 001, needs: {bolt_circle: 245}, mass: 71 kg, length: 174 mm,
         tightening: 580 Nm, max_speed: 1000 rpm, note: The torque is for the nuts of 8 studs M20 x 55; tighten the spindle to 290 Nm.}
      - {series: [390.65], item: Quick release coupling, part_number: 230.65 model 000, needs: {bolt_circle: 280}, mass: 83 kg, length: 172 mm,
         tightening: 780 Nm, max_speed: 1000 rpm, note: The torque is for the nuts of 8 studs M22 x 50; tighten the spindle to 400 Nm.}
      - {series: [392.65], item: Quick release coupling, part_number: 230.65 model 001, needs: {bolt_circle: 280}, mass: 95 kg, length: 192 mm,
         tightening: 780 Nm, max_speed: 1000 rpm, note: The torque is for the nuts of 10 studs M22 x 60; tighten the spindle to 400 Nm.}
      - {series: [390.70], item: Quick release coupling, part_number: 230.70 model 000, needs: {bolt_circle: 310}, mass: 110 kg, length: 184 mm,
         tightening: 780 Nm, max_speed: 1000 rpm, note: The torque is for the nuts of 10 studs M22 x 50; tighten the spindle to 550 Nm.}
      - {series: [392.70], item: Quick release coupling, part_number: 230.70 model 001, needs: {bolt_circle: 310}, mass: 120 kg, length: 204 mm,
         tightening: 780 Nm, max_speed: 1000 rpm, note: The torque is for the nuts of 10 studs M22 x 60; tighten the spindle to 550 Nm.}
      - {series: [390.75], item: Quick release coupling, part_number: 230.75 model 000, needs: {bolt_circle: 345}, mass: 143 kg, length: 196 mm,
         tightening: 1000 Nm, max_speed: 1000 rpm, note: The torque is for the nuts of 10 studs M24 x 55; tighten the spindle to 680 Nm.}
      - {series: [393.75], item: Quick release coupling, part_number: 230.75 model 001, needs: {bolt_circle: 345}, mass: 150 kg, length: 220 mm,
         tightening: 1000 Nm, max_speed: 1000 rpm, note: The torque is for the nuts of 10 studs M24 x 70; tighten the spindle to 680 Nm.}
      - {series: [390.80], item: Quick release coupling, part_number: 230.80 model 000, needs: {bolt_circle: 385}, mass: 210 kg, length: 226 mm,
         tightening: 1500 Nm, max_speed: 1000 rpm, note: The torque is for the nuts of 10 studs M27 x 65; tighten the spindle to 950 Nm.}
      - {series: [393.80], item: Quick release coupling, part_number: 230.80 model 001, needs: {bolt_circle: 385}, mass: 230 kg, length: 246 mm,
         tightening: 1500 Nm, max_speed: 1000 rpm, note: The torque is for the nuts of 16 studs M27 x 75; tighten the spindle to 950 Nm.}

  - source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet Face key connection series 687/688/587/390
    style: face key
    items:
      - {series: [687/688.35], item: Face key flange connection 150 mm, needs: {flange_diameter: 150},
         note: "8 holes of 13 mm; key X 20 mm (e9), Y 4.0 mm. Made on request."}
      - {series: [687/688.40], item: Face key flange connection 150 mm, needs: {flange_diameter: 150},
         note: "8 holes of 13 mm; key X 20 mm (e9), Y 4.0 mm. Made on request."}
      - {series: [687/688.45], item: Face key flange connection 180 mm, needs: {flange_diameter: 180},
         note: "8 holes of 15 mm; key X 25 mm (e9), Y 4.5 mm. Made on request."}
      - {series: [687/688.55], item: Face key flange connection 180 mm, needs: {flange_diameter: 180},
         note: "10 holes of 17 mm; key X 25 mm (e9), Y 4.5 mm. Made on request."}
      - {series: [687/688.65], item: Face key flange connection 180 mm, needs: {flange_diameter: 180},
         note: "10 holes of 17 mm; key X 25 mm (e9), Y 4.5 mm. Made on request."}
      - {series: [587.50], item: Face key flange connection 225 mm, needs: {flange_diameter: 225},
         note: "8 holes of 17 mm; key X 32 mm (e9), Y 5.5 mm. Made on request."}
      - {series: [587.55], item: Face key flange connection 250 mm, needs: {flange_diameter: 250},
         note: "8 holes of 19 mm; key X 40 mm (e9), Y 7.0 mm. Made on request."}
      - {series: [587.60], item: Face key flange connection 285 mm, needs: {flange_diameter: 285},
         note: "8 holes of 21 mm; key X 45 mm (e9), Y 8.0 mm. Made on request."}
      - {series: [390.60], item: Face key flange connection 285 mm, needs: {flange_diameter: 285},
         note: "8 holes of 21 mm; key X 45 mm (e9), Y 8.0 mm. Made on request."}
      - {series: [390.65], item: Face key flange connection 315 mm, needs: {flange_diameter: 315},
         note: "8 holes of 23 mm; key X 45 mm (e9), Y 8.0 mm. Made on request."}
      - {series: [390.70], item: Face key flange connection 350 mm, needs: {flange_diameter: 350},
         note: "10 holes of 23 mm; key X 50 mm (e9), Y 9.0 mm. Made on request."}
      - {series: [390.75], item: Face key flange connection 390 mm, needs: {flange_diameter: 390},
         note: "10 holes of 25 mm; key X 50 mm (e9), Y 9.0 mm. Made on request."}
      - {series: [390.80], item: Face key flange connection 435 mm, needs: {flange_diameter: 435},
         note: "10 holes of 28 mm; key X 63 mm (e9), Y 12.0 mm. Made on request."}

  - source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheets series 587 and series 390
    style: dowel pin
    items:
      - {series: [587.50, 587.55], item: Dowel pin flange connection 250 mm, needs: {flange_diameter: 250},
         note: "To DIN 15451: 4 pin holes of 25 mm (H12) on 214 mm."}
      - {series: [587.60], item: Dowel pin flange connection 285 mm, needs: {flange_diameter: 285}, note: "To DIN 15451: 4 pin holes of 28 mm (H12) on 240 mm."}
      - {series: [390.60], item: Dowel pin flange connection 285 mm, needs: {flange_diameter: 285}, note: "To DIN 15451: 4 pin holes of 28 mm (H12) on 240 mm."}
      - {series: [390.65], item: Dowel pin flange connection 315 mm, needs: {flange_diameter: 315}, note: "To DIN 15451: 4 pin holes of 30 mm (H12) on 270 mm."}
      - {series: [390.70], item: Dowel pin flange connection 350 mm, needs: {flange_diameter: 350}, note: "To DIN 15451: 4 pin holes of 32 mm (H12) on 300 mm."}
      - {series: [390.75], item: Dowel pin flange connection 390 mm, needs: {flange_diameter: 390}, note: "To DIN 15451: 4 pin holes of 32 mm (H12) on 340 mm."}
      - {series: [390.80], item: Dowel pin flange connection 435 mm, needs: {flange_diameter: 435}, note: "To DIN 15451: 4 pin holes of 35 mm (H12) on 378 mm."}

  - source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet Flange connection with serration
    style: Klingelnberg serration
    items:
      - {series: [687/688.15], item: Klingelnberg-serrated flange connection 95 mm, needs: {bolt_circle: 84},
         note: "16 teeth; bolts 4 x M8, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [687/688.20, 687/688.25, 687/688.30], item: Klingelnberg-serrated flange connection 115 mm, needs: {bolt_circle: 101.5},
         note: "24 teeth; bolts 4 x M10, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [687/688.30, 687/688.35, 687/688.40], item: Klingelnberg-serrated flange connection 145 mm, needs: {bolt_circle: 130},
         note: "24 teeth; bolts 4 x M12, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [687/688.35, 687/688.40, 687/688.45, 687/688.55, 687/688.65], item: Klingelnberg-serrated flange connection 175 mm, needs: {bolt_circle: 155.5},
         note: "32 teeth; bolts 4 x M16, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [687/688.45, 687/688.55, 687/688.65, 587.50, 392.50], item: Klingelnberg-serrated flange connection 215 mm, needs: {bolt_circle: 196},
         note: "48 teeth; bolts 4 x M16, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [587.50, 587.55, 392.55], item: Klingelnberg-serrated flange connection 240 mm, needs: {bolt_circle: 218},
         note: "48 teeth; bolts 4 x M18, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [587.55, 587.60, 390.60, 392.60], item: Klingelnberg-serrated flange connection 275 mm, needs: {bolt_circle: 245},
         note: "48 teeth; bolts 4 x M20, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [390.65, 392.65], item: Klingelnberg-serrated flange connection 305 mm, needs: {bolt_circle: 280},
         note: "48 teeth; bolts 4 x M20, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [390.70, 392.70], item: Klingelnberg-serrated flange connection 340 mm, needs: {bolt_circle: 310},
         note: "72 teeth; bolts 4 x M22, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [390.75, 393.75], item: Klingelnberg-serrated flange connection 380 mm, needs: {bolt_circle: 345},
         note: "72 teeth; bolts 6 x M24, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [390.80, 393.80], item: Klingelnberg-serrated flange connection 425 mm, needs: {bolt_circle: 385},
         note: "96 teeth; bolts 6 x M27, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [393.85], item: Klingelnberg-serrated flange connection 465 mm, needs: {bolt_circle: 425},
         note: "96 teeth; bolts 8 x M30, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
      - {series: [393.90], item: Klingelnberg-serrated flange connection 535 mm, needs: {bolt_circle: 492},
         note: "96 teeth; bolts 8 x M30, grade 10.9. The table names no shaft sizes: matched by bolt circle, for the maker to confirm."}
