# How a load log is read and reduced. No maker prints such a method, so every threshold is assumed.
# The duty that results is judged like any other, so this file is no part of a rulebook's digest.
format: 1

thresholds:
  gap_steps: 10               # a time step this many times the usual one and its neighbours is a gap
  repeated_times_share: 0.05  # with more rows than this at an earlier row's time, the clock is too coarse
  widest_angle_step_deg: 120  # an angle that wraps at 360° cannot be followed in wider steps
  noise_sigmas: 10            # the width of the noise band; a million samples stay within ±5 sigma
  noise_counts: 2.5           # and at least this many of the sensor's smallest steps
  noise_share: 0.1            # but at most this share of the whole range, or the figure below
  noise_deg: 2
  noise_mm: 1
  rest_s: 1                   # a rest lasts at least this long,
  rest_speed_share: 0.15      # at under this share of the stroke's usual speed
  samples_per_stroke: 8       # with fewer, the ends of a sine wave are missed by over 2 %
  cycle_share: 0.1            # a change of load under this share of the top load is no load cycle
  cycle_noise_share: 0.25     # noise may raise that share to this
  reversal_share: 0.05        # a load reverses if it passes this share of the top load on both sides
  alternating_share: 0.9      # if this share of the cycles reverse, all are taken to
  cycle_crowding: 3           # a case's load cycles come at most this many times as fast as the log's
  peak_share: 0.001           # loads reached for under this share of the time and of the travel,
  peak_ratio: 1.25            # that pass the other loads by this factor,
  peaks_per_min: 1            # and come once or no more often than this, are a peak
  least_load_share: 0.001     # of the top load: what an unloaded case is rated at
  load_levels: 16             # the finest classes; they widen until the cases fit in a duty
  speed_ratio: 1.25
  swing_ratio: 1.5

# Where no shaft is given, the duty file suggests the first of these on which a bush as long as its
# bore would carry the highest load at this specific load.
trial_shafts_mm: [10, 12, 16, 20, 25, 30, 40, 50, 60, 80, 100, 120, 150, 200, 250, 300]
trial_load_mpa: 25

seconds_in: {s: 1, sec: 1, secs: 1, second: 1, seconds: 1, sek: 1, ms: 0.001, msec: 0.001,
             us: 0.000001, μs: 0.000001, min: 60, minutes: 60, h: 3600, hr: 3600, hours: 3600}

# A heading names a channel if it holds all the words of one entry, and its unit suits. The entry
# with the most words wins, and then the earlier channel.
headings:
  time: [time, t, timestamp, datetime, elapsed, zeit, zeitstempel, uhrzeit, temps, tiempo, tempo]
  axial_force: [axial, thrust, fa, axial force, axial load, thrust force, thrust load, axialkraft,
                axiallast, force axiale, charge axiale, carga axial, fuerza axial, forza assiale]
  force_x: [fx, f x, force x, load x, kraft x]
  force_y: [fy, f y, force y, load y, kraft y]
  force: [force, load, f, fr, p, radial, reaction, kraft, last, radialkraft, radiallast, charge,
          effort, fuerza, carga, forza, carico, forca]
  angle: [angle, rotation, position, pos, phi, theta, φ, θ, winkel, drehwinkel, schwenkwinkel,
          angulo, angolo]
  position: [position, pos, displacement, stroke, travel, x, s, weg, hub, course, deplacement,
             posicion, posizione, posicao]
  speed: [speed, n, rpm, velocity, omega, drehzahl, vitesse, velocidad, velocita, velocidade]
  temperature: [temperature, temp, t, temperatur, temperatura]
