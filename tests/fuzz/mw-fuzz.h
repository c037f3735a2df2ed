/* The entry point that libFuzzer calls, and that replay.c calls in its stead. */
#pragma once

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);
