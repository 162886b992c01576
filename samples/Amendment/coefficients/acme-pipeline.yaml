format: 1
id: acme-pipeline
extends: gost-30319.3-96-amd1
type: AcmePipeline
namespace: Acme.Metering
limits:
  hydrogen_sulfide:
    max: 0.05
    clause: transport contract, 4.2
    advice: The pipeline does not take this gas.
