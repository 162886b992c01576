using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using GasStandards.Benchmarks;
using Perfolizer.Horology;

// In this process, so that DOTNET_EnableAVX512=0 and the like apply to what is measured.
const string Quick = "--quick";
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance);
if (args.Contains(Quick))
{
    job = job.WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(5).WithIterationCount(7);
}

string[] rest = [.. args.Where(arg => arg != Quick)];
var config = DefaultConfig
    .Instance.AddJob(job)
    .AddDiagnoser(MemoryDiagnoser.Default)
    .WithOptions(ConfigOptions.DisableLogFile);
var summaries = BenchmarkSwitcher
    .FromAssembly(typeof(Workload).Assembly)
    .Run(rest.Length > 0 ? rest : ["--filter", "*"], config);
bool failed = summaries.Any(each => each.HasCriticalValidationErrors || each.Reports.Any(report => !report.Success));
return failed ? 1 : 0;
