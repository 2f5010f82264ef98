#pragma once

#include "app/net/descriptor.h"

#include <QSocketNotifier>

#include <functional>

namespace meshdeck::net {

/// While it exists, SIGTERM and SIGINT call a function on the main thread. A second signal ends the program at once.
class TerminationWatch {
public:
    explicit TerminationWatch(std::function<void()> onSignal);
    ~TerminationWatch();
    Q_DISABLE_COPY_MOVE(TerminationWatch)

private:
    Descriptor m_event;
    QSocketNotifier m_notifier;
};

} // namespace meshdeck::net
