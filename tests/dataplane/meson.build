test('dataplane', executable('dataplane_test',
  'sctp_wire_test.cpp', 'signalling_test.cpp', 'structures_test.cpp',
  dependencies: simulation, override_options: unoptimised), timeout: 600, suite: 'unit')
test('seeded', executable('seeded_test', 'seeded_test.cpp',
  dependencies: simulation, override_options: ['optimization=1']), timeout: 1200)

if sanitized
  subdir_done()
endif
# g++ 12's sanitizer cannot start where the kernel randomises addresses widely, so that is turned off.
shards_test = executable('shards_test',
  'shards_test.cpp', '../simulation/lab.cpp', '../simulation/simulation.cpp', '../../control/link_file.cpp', '../../control/site_file.cpp',
  dataplane_sources, engine_sources, loadgen_sources, conformance_sources,
  dependencies: [gtest, dataplane_dependencies, scenarios, tbb],
  cpp_args: '-fsanitize=thread', link_args: '-fsanitize=thread', override_options: unoptimised)
test('shards', find_program('setarch'), args: ['--addr-no-randomize', shards_test], timeout: 600, is_parallel: false)
