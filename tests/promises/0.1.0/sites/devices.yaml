variant: japan
network_indicator: 1
sccp: {message: ludt}
links:
  - {device: "af_xdp:eth1", local: 192.0.2.11, remote: 192.0.2.1, dpc: 1-2-3}
  - {device: "pci:00:08.0", local: 192.0.2.12, remote: 192.0.2.2}
