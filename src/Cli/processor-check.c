// Runs before the native program's runtime starts, which on a processor without AVX2 would abort without saying what it lacks.
#include <stdio.h>
#include <stdlib.h>

__attribute__((constructor)) static void check_processor(void)
{
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma") || !__builtin_cpu_supports("bmi2"))
    {
        fputs("error: the native tailsim needs a processor with AVX2, FMA and BMI2, and this one lacks them; "
              "use another machine, or the dotnet tool, which runs on any\n",
              stderr);
        exit(1);
    }
}
