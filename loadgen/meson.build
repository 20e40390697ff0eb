loadgen_sources = files(
  'built_in_peer.cpp', 'capacity.cpp', 'load.cpp', 'opener.cpp', 'peer_ids.cpp', 'recorder.cpp', 'requirement.cpp',
  'schedule.cpp', 'side.cpp', 'silences.cpp', 'soak.cpp', 'timeline.cpp', 'trial.cpp')
loadgen_sources += files('evidence.cpp', 'judge.cpp', 'scope.cpp', 'validity.cpp')
loadgen = declare_dependency(
  dependencies: [engine],
  link_with: static_library('loadgen', loadgen_sources, dependencies: [engine]))
