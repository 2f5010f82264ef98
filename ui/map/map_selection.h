#pragma once

#include "models/api/client.h"
#include "models/views/sketch.h"

namespace meshdeck::ui {

/// The devices that are selected on the map. A sketch selects those that are in it and match the filter at that moment.
class MapSelection : public QObject {
    Q_OBJECT

public:
    static constexpr std::uint32_t maxDevices = 1'000'000;

    MapSelection(api::Client& client, QObject* parent);

    /// Sorted. It is empty while those of a sketch are on their way.
    [[nodiscard]] const std::vector<std::uint64_t>& eids() const { return m_eids; }
    [[nodiscard]] const std::optional<views::Sketch>& sketch() const { return m_sketch; }
    [[nodiscard]] bool isComplete() const { return m_isComplete; }
    /// A filter for just these devices. It is empty if they were picked singly, and are too many to name.
    [[nodiscard]] QString filter() const;

    void select(std::vector<std::uint64_t> eids);
    void select(const views::Sketch& sketch);
    void toggle(const std::vector<std::uint64_t>& eids);
    void clear() { select(std::vector<std::uint64_t>()); }
    /// That of the search field.
    void setFilter(const QString& filter);

Q_SIGNALS:
    void changed();
    void failed(const QString& why);

private:
    api::Client& m_client;
    QString m_filter;
    std::optional<views::Sketch> m_sketch;
    std::vector<std::uint64_t> m_eids;
    bool m_isComplete = true;
    std::uint64_t m_generation = 0;
};

} // namespace meshdeck::ui
