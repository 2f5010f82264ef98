#pragma once

#include "models/base/time.h"
#include "models/protocol/coap/group_address.h"
#include "models/protocol/coap/message.h"

namespace meshdeck::observe {

/// Observe notifications over multicast (draft-tiloca-core-observe-multicast-notifications-04). See
/// docs/observations.md.
/// Of the informative response: the draft's, or that of the working group's later one.
enum class Encoding { Draft04, WorkingGroup };

using coap::GroupAddress;

struct Config {
    coap::OptionNumber dividerOption{18};
    coap::OptionNumber listenOption{65003};
    int informativeFormat = 65001;
    Encoding encoding = Encoding::Draft04;

    std::optional<GroupAddress> group;
    int threshold = 10;
    Duration spacing = 3s; ///< §2.4

    int confirmations = 128; ///< M
    int dampener = 4;        ///< D
    Duration confirmationWait = 452s;
    Duration leisure = 5s;
};

} // namespace meshdeck::observe
