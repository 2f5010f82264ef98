#pragma once

#include <QWidget>

namespace meshdeck::ui {

/// Names a chart's series, each with its value. It paints itself, so that a new value costs no layout.
class ChartLegend : public QWidget {
public:
    struct Entry {
        QString name;
        QString value;
        QColor color;
        bool isDashed = false;

        bool operator==(const Entry&) const = default;
    };

    ChartLegend();

    /// The remark stands at the right, where there is room.
    void setEntries(std::vector<Entry> entries, const QString& remark);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] int widthOf(const Entry& entry) const;
    /// One, or two if the entries would not fit.
    [[nodiscard]] int lineCount() const;

    std::vector<Entry> m_entries;
    QString m_remark;
};

} // namespace meshdeck::ui
