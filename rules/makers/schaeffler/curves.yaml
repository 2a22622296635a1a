# The life factors of E40 and E50, digitised from the printed graphs to about ±0.02.
format: 1

curves:
  e40_load_factor:   # fp, by MPa
    source: Schaeffler TPI 211 (2012), Fig. 2
    basis: rebuilt
    points: {0: 1, 25: 1, 30: 0.99, 35: 0.98, 40: 0.96, 45: 0.94, 50: 0.9, 60: 0.8, 70: 0.68, 80: 0.55, 90: 0.44,
             100: 0.35, 110: 0.29, 120: 0.24, 130: 0.2, 140: 0.15}
    above: falls

  e40_speed_factor:   # fv, by m/s
    source: Schaeffler TPI 211 (2012), Fig. 3
    basis: rebuilt
    points: {0: 1, 0.125: 0.99, 0.25: 0.97, 0.375: 0.96, 0.5: 0.95, 0.625: 0.93, 0.75: 0.9, 0.875: 0.86, 1: 0.8,
             1.125: 0.71, 1.25: 0.61, 1.375: 0.51, 1.5: 0.4, 1.625: 0.32, 1.75: 0.25, 1.875: 0.19,
             2: 0.15, 2.125: 0.11, 2.25: 0.09, 2.375: 0.07, 2.5: 0.06}
    above: falls

  e40_pv_factor:   # fpv, by MPa·m/s
    source: Schaeffler TPI 211 (2012), Fig. 4
    basis: rebuilt
    points: {0: 1, 0.6: 1, 0.7: 0.99, 0.8: 0.98, 0.9: 0.96, 1: 0.93, 1.1: 0.9, 1.2: 0.86, 1.3: 0.82, 1.4: 0.77,
             1.5: 0.72, 1.6: 0.66, 1.7: 0.59, 1.8: 0.51}
    above: falls

  e40_heat_factor:   # fϑ, by °C
    source: Schaeffler TPI 211 (2012), Fig. 5
    basis: rebuilt
    points: {0: 1, 70: 1, 80: 0.99, 90: 0.97, 100: 0.93, 110: 0.86, 120: 0.77, 130: 0.67, 140: 0.57, 150: 0.46,
             160: 0.37, 180: 0.25, 200: 0.18, 220: 0.14, 250: 0.11, 280: 0.1}
    above: falls

  e40_finish_factor:   # fR, by Rz in µm
    source: Schaeffler TPI 211 (2012), Fig. 6
    basis: rebuilt
    points: {1: 1, 1.75: 1, 2: 0.98, 2.5: 0.88, 3: 0.78, 3.5: 0.68, 3.75: 0.63, 4: 0.58, 4.25: 0.53, 4.5: 0.48,
             4.75: 0.43, 5: 0.38, 5.5: 0.28, 6: 0.17, 6.3: 0.12}
    above: falls

  e50_load_factor:   # fp, by MPa
    source: Schaeffler TPI 211 (2012), Fig. 2
    basis: rebuilt
    points: {0: 1, 10: 0.99, 20: 0.94, 25: 0.91, 30: 0.85, 35: 0.73, 40: 0.61, 45: 0.56, 50: 0.53, 60: 0.46, 70: 0.4}
    above: falls

  e50_speed_factor:   # fv, by m/s
    source: Schaeffler TPI 211 (2012), Fig. 3
    basis: rebuilt
    points: {0: 1, 0.125: 0.97, 0.25: 0.95, 0.375: 0.93, 0.5: 0.9, 0.625: 0.86, 0.75: 0.82, 0.875: 0.76, 1: 0.7,
             1.125: 0.62, 1.25: 0.54, 1.375: 0.48, 1.5: 0.43, 1.625: 0.39, 1.75: 0.35, 1.875: 0.32,
             2: 0.29, 2.125: 0.25, 2.25: 0.21, 2.375: 0.18, 2.5: 0.15}
    above: falls

  e50_pv_factor:   # fpv, by MPa·m/s
    source: Schaeffler TPI 211 (2012), Fig. 4
    basis: rebuilt
    points: {0: 1, 0.7: 1, 0.8: 0.98, 0.9: 0.93, 1: 0.88, 1.1: 0.81, 1.2: 0.72, 1.3: 0.63, 1.4: 0.54, 1.5: 0.47,
             1.6: 0.4, 1.7: 0.34, 1.8: 0.29, 2: 0.23, 2.25: 0.19, 2.5: 0.17, 2.75: 0.16, 3: 0.15}
    above: falls

  e50_heat_factor:   # fϑ, by °C
    source: Schaeffler TPI 211 (2012), Fig. 5
    basis: rebuilt
    points: {0: 1, 20: 0.99, 30: 0.96, 40: 0.87, 50: 0.76, 60: 0.62, 70: 0.49, 80: 0.36, 90: 0.24, 100: 0.13,
             110: 0.07}
    above: falls

  e50_finish_factor:   # fR, by Rz in µm
    source: Schaeffler TPI 211 (2012), Fig. 6
    basis: rebuilt
    points: {1: 1, 2.5: 1, 3: 0.99, 3.5: 0.96, 3.75: 0.92, 4: 0.86, 4.25: 0.73, 4.5: 0.6, 4.75: 0.49, 5: 0.4,
             5.5: 0.3, 6: 0.24, 6.3: 0.21}
    above: falls
