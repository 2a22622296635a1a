# How parts are matched to a shaft, cut to length and checked.
format: 1

makers: [GGB, IKO]             # whose parts are offered where a request names no maker

fit:                           # assumed: the handbooks print no such figures
  bore_tolerance_mm: 0.02      # so that an inch size given in mm still matches
  sphere_shaft_classes: [h6, m6]   # IKO's Table 7; a shaft inside a part's limits fits it too
  washer_gap_mm: 4             # a washer may clear the shaft by this much,
  washer_gap_share: 0.25       # or by this share of the shaft, whichever is more
  custom_washer_gap_mm: 1      # the bore of a sized washer, where no stock bore suits the shaft
  washer_thickness_tolerance_mm: 0.07   # of a substitute: tables give the middle or a limit

# Lengths that Select tries for a bush that is made to length, as multiples of the bore. The choice
# is ours; 2 is the longest that the GGB fiber composite handbook (2025), 4.8, recommends.
length_ladder: [0.5, 0.75, 1, 1.5, 2]

# No suggestion changes a load, speed, life, tilt or space by more times than this. Assumed: a design
# cannot follow a larger change, and needs another class of bearing.
largest_suggested_change: 3

# Ra and Rz measure different things, so one gives the other only as a band. Its ends are the pairs
# that Schaeffler TPI 211 (2012), Fig. 6, and SKF Composite plain bearings (2012), p. 15, print.
rz_per_ra: [5, 7.5]

# GGB fiber composite handbook (2025), 1.1, 8.1 and 8.2. Each key names a file under ggb/.
made_to_length:
  fiber-metric:
    codes: &codes {GAR-MAX: GM, GAR-FIL: GF, HSG: HSG, MLG: MLG}
    order_code: "{size}{length}{code}"
    length_unit_mm: 1
    length_digits: 2
    ladder_step: 5
    longest_mm: 400
    tolerances:                # the first row that holds
      - {bore_below_mm: 75, length_below_mm: 75, minus_mm: 0.5}
      - {bore_below_mm: 150, length_below_mm: 150, minus_mm: 1.0}
      - {bore_below_mm: 150, length_below_mm: 401, minus_mm: 1.5}
  fiber-inch:
    codes: *codes
    order_code: "{code}{size}-{length}"
    length_unit_mm: 1.5875     # 1/16 in
    length_digits: 3
    ladder_step: 2
    longest_mm: 406.4
    tolerances:
      - {bore_below_mm: 76.2, length_below_mm: 76.2, minus_mm: 0.254, plus_mm: 0.254}
      - {bore_below_mm: 152.4, length_below_mm: 152.4, minus_mm: 0.508, plus_mm: 0.508}
      - {bore_below_mm: 152.4, length_below_mm: 407, minus_mm: 0.762, plus_mm: 0.762}

# GGB fiber composite handbook (2025), 2: bores from 10 to 500 mm.
made_to_order:
  bushes: [HPM, HPMB, HPF]
  special_bushes: [GAR-MAX, GAR-FIL, HSG, MLG]   # only where no standard size fits the shaft
  washers:                     # only where the material has none in stock for the shaft
    materials: [HPF, MEGALIFE-XT]
    outside_ladder: [1.5, 2]   # times the bore. These follow MEGALIFE's stock washers;
    thicknesses_mm: [1.5, 2, 3]   # that they suit HPF too is assumed
    # Assumed: what a set tries, in any material that comes as washers, where no stock one serves.
    outside_ladder_in_sets: [1.25, 1.5, 1.75, 2, 2.5, 3]
  pads: [HPF]
  least_bore_mm: 10
  review_unlisted_bores: true  # for other materials, the range is that of their size tables
  wall_mm_up_to_bore: {75: 2.5, 500: 5}   # the two standard walls; where one gives way is assumed
  ladder_step_mm: 5

# Where Size begins. Assumed, after the smallest stock parts; rules/general/size.yaml judges by the same figures.
least_custom: {bush_mm: 3, bush_times_bore: 0.25, washer_face_mm: 4.75, pad_mm: 5}

relations:
  capacity_tolerance: 0.01            # load ratings are printed to three digits
  flange_allowance_mm: 0.5            # some flanged bushes are this much shorter than their number
  nominal_within_mm: 0.5              # of the nearer of its limits

# ISO 286-2, in µm.
iso286:
  up_to_mm: [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500]
  grades:
    6: [6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40]
    7: [10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63]
    8: [14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97]
  upper_deviations:
    e: [-14, -20, -25, -32, -40, -50, -60, -72, -85, -100, -110, -125, -135]
    f: [-6, -10, -13, -16, -20, -25, -30, -36, -43, -50, -56, -62, -68]
    h: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    K7: [0, 3, 5, 6, 6, 7, 9, 10, 12, 13, 16, 17, 18]
    M7: [-2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    N7: [-4, -4, -4, -5, -7, -8, -9, -10, -12, -14, -14, -16, -17]
  lower_deviations:
    j6: [-2, -2, -2, -3, -4, -5, -7, -9, -11, -13, -16, -18, -20]
    m: [2, 4, 6, 7, 8, 9, 11, 13, 15, 17, 20, 21, 23]
    H: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
