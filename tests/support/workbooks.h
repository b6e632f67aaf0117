#pragma once

#include <QByteArrayList>
#include <QDataStream>
#include <QIODevice>
#include <QMap>

namespace matchstep::test {

using Parts = QMap<QByteArray, QByteArray>;

inline quint32 checksumOf(const QByteArray& bytes) {
    quint32 sum = ~0U;
    for (const char byte : bytes) {
        sum ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            sum = (sum >> 1) ^ ((sum & 1) * 0xEDB88320U);
        }
    }
    return ~sum;
}

/// Without compression. Each part declares `padding` more bytes than it has.
inline QByteArray zipped(const Parts& parts, quint32 padding = 0) {
    const auto packed = [](auto... numbers) {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        stream.setByteOrder(QDataStream::LittleEndian);
        (stream << ... << numbers);
        return bytes;
    };
    const auto sizeOf = [](const QByteArray& bytes) { return static_cast<quint32>(bytes.size()); };
    QByteArray files;
    QByteArray directory;
    for (const auto [name, data] : parts.asKeyValueRange()) {
        const QByteArray entry =
            packed(quint16{20}, quint64{0}, checksumOf(data), sizeOf(data), sizeOf(data) + padding, sizeOf(name));
        directory += "PK\1\2" + packed(quint16{20}) + entry + packed(quint16{0}, quint64{0}, sizeOf(files)) + name;
        files += "PK\3\4" + entry + name + data;
    }
    const auto count = static_cast<quint16>(parts.size());
    return files + directory + "PK\5\6" +
           packed(quint32{0}, count, count, sizeOf(directory), sizeOf(files), quint16{0});
}

/// Sheets named S1, S2, … from what their sheetData holds.
inline Parts partsOf(const QByteArrayList& sheets) {
    Parts parts{{"xl/sharedStrings.xml", "<sst><si><r><t>A</t></r><r><t>nn </t></r><rPh><t>an</t></rPh></si>"
                                         "<si><t>a_x000A_b</t></si></sst>"},
                {"xl/styles.xml", R"(<s><numFmt numFmtId="164" formatCode="hh:mm"/><cellXfs><xf numFmtId="0"/>)"
                                  R"(<xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></s>)"}};
    QString list;
    QString links;
    for (qsizetype i = 1; i <= sheets.size(); ++i) {
        list += QString(R"(<sheet name="S%1" r:id="r%1"/>)").arg(i);
        links += QString(R"(<Relationship Id="r%1" Type="x/worksheet" Target="/xl/%1.xml"/>)").arg(i);
        parts["xl/" + QByteArray::number(i) + ".xml"] = "<worksheet>" + sheets[i - 1] + "</worksheet>";
    }
    parts["xl/workbook.xml"] = R"(<workbook xmlns:r="r">)" + list.toUtf8() + "</workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links.toUtf8() + "</Relationships>";
    return parts;
}

} // namespace matchstep::test
