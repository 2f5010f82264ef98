#include "app/net/termination.h"

#include <sys/eventfd.h>

#include <csignal>

namespace meshdeck::net {
namespace {

volatile std::sig_atomic_t terminationEvent = -1;

void setTerminationHandler(void (*handler)(int))
{
    struct sigaction action{};
    action.sa_handler = handler;
    action.sa_flags = static_cast<int>(SA_RESTART | SA_RESETHAND);
    sigaction(SIGTERM, &action, nullptr);
    sigaction(SIGINT, &action, nullptr);
}

} // namespace

TerminationWatch::TerminationWatch(std::function<void()> onSignal)
    : m_event(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)), m_notifier(m_event.get(), QSocketNotifier::Read)
{
    terminationEvent = m_event.get();
    QObject::connect(&m_notifier, &QSocketNotifier::activated, &m_notifier, [this, onSignal = std::move(onSignal)] {
        m_notifier.setEnabled(false);
        onSignal();
    });
    setTerminationHandler([](int) { eventfd_write(terminationEvent, 1); });
}

TerminationWatch::~TerminationWatch()
{
    setTerminationHandler(SIG_DFL);
}

} // namespace meshdeck::net
