#include "app/cluster/membership.h"

#include "models/base/text.h"
#include "models/store/rewind.h"
#include "models/store/service_tables.h"
#include <QRandomGenerator>
#include <poll.h>
#include <sys/eventfd.h>

namespace meshdeck::cluster {

const api::Member* Membership::View::find(std::uint32_t number) const
{
    const auto found = std::ranges::find(members, number, &api::Member::number);
    return found == members.end() ? nullptr : &*found;
}

const api::Member* Membership::View::leader() const
{
    const api::Member* holder = problem ? nullptr : find(lease.holder);
    return holder && Duration(holder->silent_ms()) < 3 * beat ? holder : nullptr;
}

Membership::Membership(store::Database database, api::Member self, Bytes publicKey)
    : m_database(std::move(database)), m_number(static_cast<std::uint16_t>(self.number())), m_name(self.name()),
      m_wake(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)), m_self(std::move(self)), m_publicKey(std::move(publicKey))
{
    m_database.limitSilence(store::leaseTime / 2);
    m_self.set_mail_key(m_cipher.publicKey());
}

Result<std::unique_ptr<Membership>> Membership::join(const QString& url, api::Member self, const Bytes& publicKey,
                                                     store::CommitPosition seen)
{
    auto database = store::Database::open(url, store::Database::Access::ReadWrite, "meshdeck link");
    self.set_instance(QRandomGenerator::system()->bounded(1U, UINT32_MAX));
    self.set_version(MESHDECK_VERSION);
    if (!database)
        return fail(database);
    const auto position = store::checkForFailover(*database, seen);
    if (!position)
        return fail(position);
    const auto number = store::joinMembers(*database, self);
    if (!number)
        return fail(number);
    self.set_number(*number);

    std::unique_ptr<Membership> link(new Membership(std::move(*database), std::move(self), publicKey));
    link->notePosition(*position);
    if (const Result<> alive = link->heartbeat(); !alive)
        return fail(alive);
    link->m_thread = std::jthread(std::bind_front(&Membership::run, link.get()));
    pthread_setname_np(link->m_thread.native_handle(), "cluster");
    return link;
}

Membership::~Membership()
{
    m_thread.request_stop();
    eventfd_write(m_wake.get(), 1);
    if (m_thread.joinable())
        m_thread.join();
    std::ignore = leave(); // If that fails, the others notice once the lease has run out.
}

/// Sends what is left, and gives up the lead so that another can take it at once.
Result<> Membership::leave()
{
    if (Result<> posted = postOutgoing(); !posted)
        return posted;
    if (m_epoch != 0) {
        if (const auto ended = store::renewLease(m_database, m_epoch, 0s); !ended)
            return fail(ended);
    }
    return store::leaveMembers(m_database, m_self);
}

Membership::View Membership::view() const
{
    const std::scoped_lock lock(m_mutex);
    return m_view;
}

std::int64_t Membership::epoch() const
{
    const std::scoped_lock lock(m_mutex);
    return m_holdsUntil.hasExpired() ? 0 : m_epoch;
}

store::CommitPosition Membership::position() const
{
    const std::scoped_lock lock(m_mutex);
    return m_position;
}

void Membership::notePosition(store::CommitPosition position)
{
    const std::scoped_lock lock(m_mutex);
    m_position = std::max(m_position, position);
}

void Membership::resign()
{
    const std::scoped_lock lock(m_mutex);
    m_holdsUntil = {};
    m_abstainsUntil.setRemainingTime(5 * beat);
}

void Membership::describe(const std::function<void(api::Member&)>& change)
{
    const std::scoped_lock lock(m_mutex);
    change(m_self);
}

void Membership::setPublicKey(const Bytes& point)
{
    const std::scoped_lock lock(m_mutex);
    m_publicKey = point;
}

void Membership::setInbox(Inbox inbox)
{
    const std::scoped_lock lock(m_delivering);
    m_inbox = std::move(inbox);
    if (m_inbox.onBeat)
        m_inbox.onBeat(view());
    eventfd_write(m_wake.get(), 1);
}

bool Membership::reaches(std::uint16_t member) const
{
    if (member == 0 || member == m_number)
        return false;

    const std::scoped_lock lock(m_mutex);
    const api::Member* found = m_view.find(member);
    return found && found->alive() && Duration(found->silent_ms()) < 3 * beat;
}

bool Membership::signs(std::uint16_t member) const
{
    const std::scoped_lock lock(m_mutex);
    const api::Member* found = m_view.find(member);
    return found && found->signs() && m_view.lease.publicKey == m_publicKey;
}

Result<> Membership::tendLease(const api::Member& self, View& view)
{
    // Counted from before the database is asked, and shorter, so that it ends here first.
    const QDeadlineTimer holdsUntil(store::leaseTime - 2 * beat);
    // A command leads only where no service could.
    const bool yields = self.transient() && std::ranges::any_of(view.members, [](const api::Member& other) {
                            return other.alive() && !other.transient() && other.signs();
                        });
    std::unique_lock lock(m_mutex);
    const std::int64_t held = m_epoch;
    const bool keeps = held != 0 && !m_holdsUntil.hasExpired() && !yields;
    const bool takes = view.lease.holder == 0 && self.signs() && m_abstainsUntil.hasExpired() && !yields;
    lock.unlock();

    Result<std::int64_t> epoch = 0;
    if (held != 0) // A lease that has lapsed here is never resumed, since its work has been dropped.
        epoch = store::renewLease(m_database, held, keeps ? store::leaseTime : 0s).map([&](bool renewed) {
            return renewed && keeps ? held : 0;
        });
    else if (takes)
        epoch = store::takeLease(m_database, m_number, view.lease.epoch);
    if (!epoch)
        return fail(epoch);

    lock.lock();
    m_epoch = *epoch;
    if (held == 0 || !m_holdsUntil.hasExpired())
        m_holdsUntil = holdsUntil;
    if (m_epoch != 0)
        view.lease = {m_epoch, m_number, view.lease.publicKey};
    return {};
}

Result<> Membership::heartbeat()
{
    const auto reached = store::checkForFailover(m_database, position());
    if (!reached)
        return fail(reached);
    notePosition(*reached);

    View view;
    api::Member self;
    const auto announce = [&](store::Lease lease) {
        view.lease = std::move(lease);
        describe([&](api::Member& own) {
            own.set_signs(view.lease.publicKey == m_publicKey);
            self = own;
        });
        return store::noteHeartbeat(m_database, self);
    };
    const auto look = [&](bool isKnown) -> Result<std::vector<api::Member>> {
        if (!isKnown)
            return fail(
                ErrorCode::Conflict,
                Text::tr(
                    "Another service has started under the name “%1”, so this one rests. Give each its own --name.")
                    .arg(toText(m_name)));
        return store::listenForMail(m_database, m_number).and_then([&] { return store::loadMemberList(m_database); });
    };
    auto members = store::loadLease(m_database).and_then(announce).and_then(look);
    if (!members)
        return fail(members);
    view.members = std::move(*members);
    for (const api::Member& member : view.members)
        m_mailKeys[member.number()] = member.mail_key();
    if (const Result<> tended = tendLease(self, view); !tended)
        return fail(tended);
    if (epoch() != 0) {
        if (const Result<> listening = store::listenForMail(m_database, store::anyLeader); !listening)
            return fail(listening);
        if (const Result<> dropped = store::dropMailOfTheDead(m_database); !dropped)
            return fail(dropped);
    }
    const auto stored = store::loadSettings(m_database);
    if (!stored)
        return fail(stored);
    view.settings = *stored;

    const std::scoped_lock lock(m_mutex);
    m_view = std::move(view);
    return {};
}

void Membership::run(const std::stop_token& stop)
{
    constexpr Duration gathering = 2ms; // Between rounds, so that one mail carries many datagrams.
    bool hasMail = true;
    bool works = true;
    for (QDeadlineTimer nextBeat; !stop.stop_requested();
         std::this_thread::sleep_for(hasMail ? 5 * gathering : gathering)) {
        std::array<pollfd, 2> sources{{{m_wake.get(), POLLIN}, {m_database.descriptor(), POLLIN}}};
        hasMail |= m_database.takeNotifications();
        poll(sources.data(), works ? sources.size() : 1,
             hasMail && works ? 0 : static_cast<int>(nextBeat.remainingTime()));
        eventfd_t count = 0;
        eventfd_read(m_wake.get(), &count);

        const bool beats = nextBeat.hasExpired();
        if (!beats && !works)
            continue;
        if (beats)
            nextBeat.setRemainingTime(beat);
        hasMail |= m_database.takeNotifications() || beats;
        const Result<bool> more =
            (beats ? heartbeat() : Result<>()).and_then([this] { return postOutgoing(); }).and_then([&] {
                return hasMail ? deliver() : false;
            });
        hasMail = more.value_or(false);
        if (!more) {
            const std::scoped_lock lock(m_mutex);
            m_view.problem = more.error();
            m_self.set_breaks(m_self.breaks() + (works ? 1 : 0));
        }
        works = more.has_value();
        if (const std::scoped_lock lock(m_delivering); m_inbox.onBeat && (beats || !works))
            m_inbox.onBeat(view());
    }
}

} // namespace meshdeck::cluster
