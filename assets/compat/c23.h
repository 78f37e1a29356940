/* The new keywords of C23, for a compiler that lacks them. */
#pragma once
#include <stdbool.h>
#define nullptr ((void *)0)
#define constexpr const
