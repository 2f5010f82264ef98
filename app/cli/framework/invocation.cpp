#include "app/cli/framework/invocation.h"

#include "app/remote/remote_channel.h"
#include "models/base/text.h"
#include "models/fields/schemas.h"
#include <QFile>

namespace meshdeck::cli {

service::Options Invocation::serviceOptions(service::Options::Role role) const
{
    return {dataDirectory.empty() ? service::DataDirectory::defaultPath() : QFile::decodeName(dataDirectory.c_str()),
            role};
}

Result<> Invocation::connect(const service::Options& options)
{
    if (!remote.address.empty()) {
        const auto target = remote::Target::from(toText(remote.address), toText(remote.tokenFile), toText(remote.pin),
                                                 toText(remote.authorityFile));
        if (!target || target->token.isEmpty())
            return target ? fail(Text::tr("--connect needs a token, in MESHDECK_TOKEN or through --token-file."))
                          : fail(target);
        m_client.attach(remote::connectTo(*target));
        m_connected = true;
        return {};
    }
    auto access = service::attachOrStart(options);
    if (!access)
        return fail(access);
    m_client.attach(access->connect());
    m_hosted = std::move(access->hosted);
    m_connected = true;
    return {};
}

Result<> Invocation::reconnect()
{
    return m_client.isConnected() ? Result<>() : connect(serviceOptions(service::Options::Role::Command));
}

Result<service::DataDirectory> Invocation::openDirectory() const
{
    if (!remote.address.empty())
        return fail(Text::tr("This command works on a data directory of this machine, and not with --connect."));
    return service::DataDirectory::open(serviceOptions({}).directory);
}

Result<service::DataDirectory> Invocation::lockDirectory() const
{
    auto directory = openDirectory();
    if (directory && !directory->tryLock())
        return fail(ErrorCode::Conflict,
                    Text::tr("A service or console is running on the data directory %1. Stop it first.")
                        .arg(directory->path()));
    return directory;
}

void Invocation::learnVendorTlvs()
{
    if (const auto listed = call(api::ListSchemas()))
        m_vendorTlvs.emplace(fields::typesOf(*listed));
}

} // namespace meshdeck::cli
