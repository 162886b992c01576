using System.Runtime.InteropServices;
using GasStandards.Cli;

// A signal ends the process as it always does, even in a blocked read. Cancelling first removes unfinished files.
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => stop.Cancel());
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => stop.Cancel());
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => stop.Cancel());
return App.Run(args, Terminal.OfProcess(stop.Token));
