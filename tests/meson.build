# Tests that only drive the libraries are quicker to build than to optimise.
unoptimised = ['optimization=0']

gtest = [dependency('gtest', main: true), dependency('gmock')]
test_support = declare_dependency(
  dependencies: [gtest, codec, json],
  link_with: static_library('test_support', 'support/process.cpp', 'support/files.cpp', 'support/network.cpp',
    cpp_args: ['-DTCAPTAIN_SOURCE_DIR="@0@"'.format(meson.project_source_root()),
               '-DTCAPTAIN_BUILD_DIR="@0@"'.format(meson.project_build_root())],
    dependencies: [gtest, codec], override_options: unoptimised))

foreach folder : ['simulation', 'codec', 'dictionaries', 'dataplane', 'control', 'engine', 'capture', 'gateway', 'loadgen',
                  'conformance', 'report', 'cli', 'threads', 'interop', 'fuzz', 'manual', 'promises']
  subdir(folder)
endforeach
