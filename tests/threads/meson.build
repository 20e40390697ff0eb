# Shards on real threads, under ThreadSanitizer, whose report fails the test.
if sanitized
  subdir_done()
endif

# These are linked whole, so that the linker never takes the plain copies of them.
instrumented = []
foreach name, sources : {'dataplane': dataplane_sources, 'engine': engine_sources, 'gateway': gateway_sources,
                         'loadgen': loadgen_sources}
  instrumented += static_library('threads_' + name, sources, dependencies: [simulation, gateway],
    cpp_args: '-fsanitize=thread', override_options: unoptimised)
endforeach
threads_test = executable('threads_test', 'gateway_test.cpp', 'shards_test.cpp',
  link_whole: instrumented, dependencies: [simulation, gateway],
  cpp_args: '-fsanitize=thread', link_args: '-fsanitize=thread', override_options: unoptimised)

# g++ 12's sanitizer cannot start where the kernel randomises addresses widely, so that is turned off.
test('threads', find_program('setarch'), args: ['--addr-no-randomize', threads_test], timeout: 600)
