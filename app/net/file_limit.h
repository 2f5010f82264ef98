#pragma once

#include <sys/resource.h>

namespace meshdeck::net {

/// Lets the process open as many files and sockets as it may, and gives that number.
inline rlim_t raiseFileLimit()
{
    rlimit files{};
    getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = files.rlim_max;
    setrlimit(RLIMIT_NOFILE, &files);
    return files.rlim_max;
}

} // namespace meshdeck::net
