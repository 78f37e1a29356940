/* A stream has only one mode here. */
#pragma once
#define _setmode(...) 0
