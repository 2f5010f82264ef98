#pragma once

#include "models/api/client.h"

#include <QEventLoop>

#include <optional>

namespace meshdeck::test {

template <typename Request>
Result<typename Request::Reply> callAndWait(api::Client& client, const Request& request, Duration timeout = 1min)
{
    Result<typename Request::Reply> result;
    QEventLoop loop;
    const auto done = [&](const Result<typename Request::Reply>& reply) {
        result = reply;
        loop.quit();
    };
    client.call(request, &loop, done, timeout);
    loop.exec();
    return result;
}

/// Empty for a success.
template <typename T>
[[nodiscard]] std::optional<ErrorCode> codeOf(const Result<T>& result)
{
    return result ? std::nullopt : std::optional(result.error().code);
}

} // namespace meshdeck::test
