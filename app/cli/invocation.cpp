#include "app/cli/invocation.h"

#include <QFile>

namespace meshdeck::cli {

service::Options Invocation::serviceOptions(service::Options::Role role) const
{
    return {dataDirectory.empty() ? service::DataDirectory::defaultPath() : QFile::decodeName(dataDirectory.c_str()),
            role};
}

Result<> Invocation::connect(const service::Options& options)
{
    auto access = service::attachOrStart(options);
    if (!access)
        return fail(access);
    m_client.attach(access->connect());
    m_hosted = std::move(access->hosted);
    m_connected = true;
    return {};
}

} // namespace meshdeck::cli
