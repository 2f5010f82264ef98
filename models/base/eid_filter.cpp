#include "models/base/eid_filter.h"

#include "models/base/eui64.h"

#include <QStringList>

namespace meshdeck {

QString eidFilter(std::span<const std::uint64_t> eids)
{
    if (eids.empty() || std::ssize(eids) > mostEidsInFilter)
        return {};
    QStringList texts;
    for (const std::uint64_t eid : eids)
        texts << Eui64{eid}.toString();
    return "eid:" + texts.join(',');
}

} // namespace meshdeck
