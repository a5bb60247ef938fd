format: 1
family: chapter-8
title: Cardan shafts rated by joint load rating
maker: unnamed
method: chapter-8
default: no
applications: [industrial, vehicle]
source: Dimensions of Cardan Shafts, chapter 8, section 8.1

fields:
  joint_load_rating: {unit: Nm, says: "T, the bearing's dynamic capacity times its distance from the joint's centre."}
  function_torque: {unit: Nm, says: "M_FG, the torque that the straight shaft bears for short periods."}

# The chapter has no data sheets. Its worked example rates this one size, and gives no M_FG for it.
series:
  - {name: 008 195, joint_load_rating: 1460}
