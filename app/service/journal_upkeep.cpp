#include "app/service/context.h"
#include "models/store/journal_tables.h"

namespace meshdeck::service {

void sweepJournal(Context& context)
{
    if (!context.listens)
        return;
    using store::JournalSweeper;
    const auto sweepers = std::make_shared<std::array<JournalSweeper, 2>>(
        std::array{JournalSweeper(fleet::MessageKind::Registration, JournalSweeper::registrationRetention),
                   JournalSweeper(fleet::MessageKind::Report, JournalSweeper::reportRetention)});
    context.worker.addStep([&context, sweepers, due = context.worker.now().running + 5s,
                            counted = std::uint64_t{0}](Now now, Batch& batch) mutable {
        if (now.running < due)
            return due;
        due = now.running + 2s;
        // More than has come in since the last sweep, so that it keeps up at any rate.
        const std::uint64_t received = context.csmp.traffic().received;
        const auto slice = static_cast<std::int64_t>(500 + 2 * (received - std::exchange(counted, received)));
        for (std::size_t i = 0; i < sweepers->size() && !context.store.problem(); ++i)
            batch.writes.emplace_back(
                [=](store::Database& database) { return (*sweepers)[i].sweep(database, now.wall, slice); });
        return due;
    });
}

} // namespace meshdeck::service
