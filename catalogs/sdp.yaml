format: 1
family: sdp
title: Small universal joints
maker: SDP
method: sdp
applications: [small-joint]
source: SDP universal joint design data, section 5.1

fields:
  torque_capacity: {unit: in-lb, says: The joint's static breaking torque.}
  construction: {unit: text, says: Whether the hubs are solid or bored.}

# Only these two joints are rated, and their numbers are damaged in the text: confirm them before ordering.
series:
  - name: 508-0500
    torque_capacity: {value: 1700, note: The part number is damaged in the text; confirm it before ordering.}
    construction: solid
  - name: 508-D516
    torque_capacity: {value: 1700, note: The part number is damaged in the text; confirm it before ordering.}
    construction: bored
