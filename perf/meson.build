google_benchmark = dependency('benchmark')

q773_generated = custom_target('q773',
  input: 'q773.asn1',
  output: ['libq773.a', 'q773.h'],
  command: [find_program('build-asn1c'), '@INPUT@', '@OUTPUT@', meson.get_compiler('c').cmd_array()])
# As system headers, which neither the compiler nor clang-tidy finds fault with.
q773 = declare_dependency(sources: q773_generated, compile_args: ['-isystem', 'perf/q773'])

executable('codec_benchmark',
  'codec_benchmark.cpp', 'decode_benchmark.cpp', 'encode_benchmark.cpp', 'digits_benchmark.cpp',
  'asn1c_message.cpp', 'traffic.cpp',
  dependencies: [scenarios, google_benchmark, q773])
executable('usrsctp_baseline', 'usrsctp_baseline.cpp', dependencies: [codec, threads, dependency('usrsctp')])
executable('table_benchmark', 'table_benchmark.cpp', dependencies: [dataplane, google_benchmark])
executable('held_benchmark', 'held_benchmark.cpp', dependencies: cli)
