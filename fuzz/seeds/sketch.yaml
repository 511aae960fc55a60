format: 1
name: A sketch
platform_length: 120
terminus_approach: [{metres: 200, speed: 30}]
lines:
  - id: H
    name: Main line
    speed: 100
    speed_changes: [{km: 3, speed: 80}]
    stations:
      - {id: A, km: 0, has: [terminus]}
      - {id: B, km: 2, name: Midtby, has: [loops]}
      - {id: C, km: 5, has: [crossover, turnback]}
      - {id: D, km: 8, has: [depot], roads: 2}
  - id: G
    name: Branch
    speed: 70
    leaves: {line: H, km: 3.5}
    stations:
      - {id: E, km: 5, has: [bay]}
      - {id: F, km: 7, has: [terminus]}
