#include "app/service/context.h"
#include "models/store/journal_tables.h"

namespace meshdeck::service {
namespace {

/// On the API thread, whose devices are those that are stored.
void sweepSlice(Context& context, store::JournalSweeper& sweeper, Instant time, std::int64_t slice)
{
    auto runs = sweeper.find(context.reader, context.devices, time, slice);
    if (!runs || runs->empty())
        return;
    context.worker.loop().post([&context, sweeper, runs = std::move(*runs)] {
        context.worker.write([sweeper, runs](store::Database& database) { return sweeper.remove(database, runs); });
    });
}

} // namespace

void sweepJournal(Context& context)
{
    if (!context.listens)
        return;
    using store::JournalSweeper;
    const auto sweepers = std::make_shared<std::array<JournalSweeper, 2>>(
        std::array{JournalSweeper(fleet::MessageKind::Registration, JournalSweeper::registrationRetention),
                   JournalSweeper(fleet::MessageKind::Report, JournalSweeper::reportRetention)});
    context.worker.addStep([&context, sweepers, due = context.worker.now().running + 5s,
                            counted = std::uint64_t{0}](Now now, Batch&) mutable {
        if (now.running < due)
            return due;
        // More than has come in since the last sweep, so that it keeps up at any rate.
        const fleet::Counters& counters = context.csmp.nms().counters();
        const std::uint64_t received = counters.registrations + counters.reports;
        const auto slice = static_cast<std::int64_t>(500 + 2 * (received - std::exchange(counted, received)));
        due = now.running + (slice > 5000 ? 250ms : 2s);
        if (!context.store.problem()) {
            context.router.post([&context, sweepers, slice, time = context.worker.clock().retentionTime(now)] {
                for (JournalSweeper& sweeper : *sweepers)
                    sweepSlice(context, sweeper, time, slice);
            });
        }
        return due;
    });
}

} // namespace meshdeck::service
