#pragma once

#include "models/base/text.h"
#include "models/traffic/capture_records.h"
#include "models/traffic/correlator.h"
#include "models/views/live_query.h"
#include "models/views/packet_list_model.h"

namespace meshdeck::ui {

/// Fills a packet list from the service's traffic, while a widget is shown, or from a capture.
class PacketFeed : public QObject {
    Q_OBJECT
public:
    PacketFeed(api::Client& client, QObject* widget);

    /// Empty for the live traffic.
    void setCapture(const QString& path, traffic::Decompression decompression = {});
    void setFilter(const QString& text);
    void setPaused(bool isPaused);

    [[nodiscard]] const QString& capture() const { return m_capture; }
    [[nodiscard]] views::PacketListModel& list() const { return *m_list; }
    [[nodiscard]] const traffic::Keys& keys() const { return m_keys; }
    /// How many there are, or what is being done.
    [[nodiscard]] QString status() const;
    [[nodiscard]] QString problem() const { return printable(m_filterProblem.isEmpty() ? m_problem : m_filterProblem); }
    [[nodiscard]] bool isReading() const { return m_progress != nullptr; }

Q_SIGNALS:
    void changed();

private:
    void applyFilter(const traffic::PacketFilter& filter);
    void takeLive(const Result<api::ReadTraffic::Reply>& reply);
    void askForNames(const std::vector<traffic::Record>& records);
    void readCapture(bool isFiltered);

    api::Client& m_client;
    views::PacketListModel* m_list;
    views::LiveQuery* m_query = nullptr;
    traffic::Keys m_keys;
    traffic::Correlator m_correlator;
    traffic::Decompression m_decompression;
    QString m_capture;
    QString m_filter;
    QString m_applied; ///< The filter that the list has.
    QString m_problem;
    QString m_filterProblem;
    std::uint64_t m_last = 0;
    std::uint64_t m_missed = 0;
    bool m_isPaused = false;
    bool m_isWhole = false; ///< The list holds all of the capture, so that a new filter need not read it again.
    std::shared_ptr<std::atomic<double>> m_progress; ///< Dropping it cancels the reading.
};

} // namespace meshdeck::ui
