gtest = [dependency('gtest', main: true), dependency('gmock')]
test_support = declare_dependency(
  dependencies: [gtest, codec, json],
  link_with: static_library('test_support', 'support/process.cpp', 'support/files.cpp', 'support/network.cpp',
    cpp_args: ['-DTCAPTAIN_SOURCE_DIR="@0@"'.format(meson.project_source_root()),
               '-DTCAPTAIN_BUILD_DIR="@0@"'.format(meson.project_build_root())],
    dependencies: [gtest, codec]))

subdir('codec')
subdir('decode')
subdir('simulation')
subdir('dataplane')
subdir('loadgen')
subdir('gateway')
subdir('cli')
subdir('conform')
subdir('traffic')
subdir('interop')
subdir('outputs')
subdir('win')
subdir('fuzz')
subdir('manual')
