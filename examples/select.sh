#!/bin/sh
# Asks for the smallest DU bush that lasts 900 h, over HTTP: select.sh [BASE_URL]
# Start the service first: plainbearing serve --http-port 8080
set -eu

curl --silent --show-error --fail-with-body \
  "${1:-${PLAINBEARING_URL:-http://127.0.0.1:8080}}/v1/select" \
  --header 'Content-Type: application/json' \
  --data '{
    "duty": {
      "shaft_diameter_mm": 40,
      "radial_load_n": 5000,
      "motion": "rotating",
      "speed_rpm": 50,
      "required_life_h": 900
    },
    "filter": {"materials": ["DU"]},
    "limit": 1,
    "detail": "problems"
  }'
